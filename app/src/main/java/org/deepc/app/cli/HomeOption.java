package org.deepc.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --home} option, as a picocli mixin. */
public final class HomeOption {
  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Holds config/, deploy/ and data/. Default: $DEEPC_HOME, or else ~/.deepc.")
  private @Nullable Path home;

  /** Returns the home's absolute path. It need not exist. */
  public Path path() {
    if (home != null) {
      return home.toAbsolutePath().normalize();
    }
    String fromEnvironment = System.getenv("DEEPC_HOME");
    return fromEnvironment == null || fromEnvironment.isBlank()
        ? Path.of(System.getProperty("user.home"), ".deepc")
        : Path.of(fromEnvironment).toAbsolutePath().normalize();
  }
}
