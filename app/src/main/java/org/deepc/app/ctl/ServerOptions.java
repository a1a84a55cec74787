package org.deepc.app.ctl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.TypedConfig;
import org.deepc.app.access.Passwords;
import org.deepc.app.cli.HomeOption;
import org.deepc.app.client.OperatorClient;
import org.deepc.common.CommandException;
import org.deepc.common.Defaults;
import org.deepc.launcher.config.ConfigFile;
import org.deepc.launcher.config.ConfigName;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.client.ClientSecurity;
import org.deepc.opcua.security.client.Connector;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which server to connect to and as whom, as a picocli mixin. */
final class ServerOptions {
  @Option(
      names = "--url",
      paramLabel = "URL",
      defaultValue = "${env:DEEPC_URL:-}",
      description =
          "The server. Default: $DEEPC_URL, or else the address and port in the home's deepc.server.cfg.")
  private String url = "";

  @Option(
      names = "--user",
      paramLabel = "NAME",
      defaultValue = "${env:DEEPC_USER:-}",
      description = "The account. Default: $DEEPC_USER, or else anonymous.")
  private String user = "";

  @Option(
      names = "--security",
      paramLabel = "POLICY",
      description =
          "auto (the default: encrypted, unless anonymous on loopback), None, Basic256Sha256, Aes128_Sha256_RsaOaep or Aes256_Sha256_RsaPss.")
  private String security = "auto";

  @Mixin private final Passwords passwords = new Passwords();
  @Mixin private final HomeOption home = new HomeOption();

  OperatorClient connect() {
    SecurityFolder folder = new SecurityFolder(home.path().resolve("data"), Clock.systemUTC());
    Connector connector =
        new Connector(url.isEmpty() ? urlOfHome() : url, folder, "ctl")
            .security(ClientSecurity.parse(security));
    return OperatorClient.connect(
        user.isEmpty() ? connector : connector.user(user, passwords.existing(user)));
  }

  private String urlOfHome() {
    Path file = home.path().resolve("config").resolve(ConfigName.SERVER_FILE);
    try {
      Map<String, String> keys = Files.isReadable(file) ? ConfigFile.read(file) : Map.of();
      String address =
          TypedConfig.text(keys, "address")
              .filter(given -> !given.matches("[0.:\\[\\]]+"))
              .orElse("127.0.0.1");
      String port = TypedConfig.text(keys, "port").orElse(Integer.toString(Defaults.PORT));
      if (port.equals("0")) {
        throw new ConfigException("port = 0 takes any free port");
      }
      return "opc.tcp://"
          + (address.contains(":") && !address.startsWith("[") ? "[" + address + "]" : address)
          + ":"
          + port;
    } catch (IOException | ConfigException e) {
      throw CommandException.badInput(
          file + " does not tell where the server is (" + e.getMessage() + "); give --url");
    }
  }
}
