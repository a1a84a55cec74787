package org.deepc.opcua.security.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.deepc.api.config.ConfigException;
import org.deepc.common.Encodings;
import org.deepc.opcua.security.files.PrivateFiles;

/** The stored form of the accounts: a version line, then name, role and hash on a line each. */
final class AccountsFile {
  /** One line of the file. */
  record Account(Role role, PasswordHash hash) {}

  static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,63}");

  private static final String VERSION_LINE = "# deepc accounts 1";
  private static final int MAX_BYTES = 1 << 20;

  private AccountsFile() {}

  static SortedMap<String, Account> read(Path file) throws IOException {
    SortedMap<String, Account> accounts = new TreeMap<>();
    List<String> lines;
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new IOException(file + " is over 1 MB, too large for accounts");
      }
      String text = Encodings.text(Files.readAllBytes(file));
      lines = text.lines().map(String::strip).toList();
    } catch (NoSuchFileException none) {
      return accounts;
    }
    if (!lines.contains(VERSION_LINE)) {
      throw new IOException(
          "%s lacks the line '%s': it is damaged, or from a newer release"
              .formatted(file, VERSION_LINE));
    }
    for (int i = 0; i < lines.size(); i++) {
      try {
        addLine(lines.get(i), accounts);
      } catch (ConfigException e) {
        throw new IOException(
            "%s, line %d: %s; mend or delete that line".formatted(file, i + 1, e.getMessage()), e);
      }
    }
    return accounts;
  }

  private static void addLine(String line, Map<String, Account> accounts) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    String[] fields = line.split("\\s+", -1);
    if (fields.length != 3 || !NAME.matcher(fields[0]).matches()) {
      throw new ConfigException("expected a name, a role and a hash");
    }
    Account account = new Account(Role.parse(fields[1]), PasswordHash.parse(fields[2]));
    if (accounts.put(fields[0], account) != null) {
      throw new ConfigException(fields[0] + " appears twice");
    }
  }

  static void write(Path file, SortedMap<String, Account> accounts) throws IOException {
    StringBuilder text = new StringBuilder(VERSION_LINE).append('\n');
    accounts.forEach(
        (name, account) ->
            text.append(String.join(" ", name, account.role().label(), account.hash().format()))
                .append('\n'));
    PrivateFiles.write(file, text.toString().getBytes(UTF_8));
  }
}
