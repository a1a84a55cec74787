package org.deepc.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deepc.app.harness.Invocation;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class MainTest {
  private static final String CLEAR_SCREEN = "\u001b[2J";

  @Test
  void aWrongValueIsNamedWithoutAStackTrace() {
    Invocation.of("ctl status --url http://plc").fails(2, "is not an OPC UA address");
  }

  @Test
  void noMessageDrivesTheTerminal() {
    Invocation.of("tags", CLEAR_SCREEN).fails(2, "'?[2J' is not a format");
    Invocation.of("tags --unit", CLEAR_SCREEN).fails(2, "?[2J");
    Invocation.of("tags", "--" + CLEAR_SCREEN).fails(2, "?[2J");
  }

  @Test
  void aCommandIsBuiltAloneAndHasTheSameHelp() {
    Main.commandLine()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              assertThat(Main.commandLine(name).getSubcommands()).containsOnlyKeys(name);
              assertThat(Invocation.of(name + " --help").done())
                  .isEqualTo(command.getUsageMessage());
            });
  }

  @Test
  void theDebianPackageRunsEveryCommandThatUsesAHomeAsTheService() throws IOException {
    String script = Files.readString(Path.of("../packaging/debian/deepc"));

    assertThat(Main.commandLine().getSubcommands().values())
        .filteredOn(MainTest::usesAHome)
        .extracting(CommandLine::getCommandName)
        .contains("law", "user")
        .allSatisfy(name -> assertThat(script).contains("\" " + name + " \"*"));
  }

  private static boolean usesAHome(CommandLine command) {
    return command.getCommandSpec().findOption("--home") != null
        || command.getSubcommands().values().stream().anyMatch(MainTest::usesAHome);
  }
}
