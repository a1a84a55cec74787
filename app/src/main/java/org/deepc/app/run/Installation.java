package org.deepc.app.run;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.deepc.app.cli.CommandException;

/**
 * The product's own files, which may be read-only.
 *
 * @param root the folder with bin/, lib/, bundles/ and config/
 */
public record Installation(Path root) {
  /** Returns the installation that this code was loaded from. */
  public static Installation current() {
    try {
      Path jar =
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return new Installation(jar.resolve("../..").normalize());
    } catch (URISyntaxException e) {
      throw CommandException.failed("cannot tell where DeePC is installed: " + e.getMessage());
    }
  }

  Path bundles() {
    return root.resolve("bundles");
  }

  Path defaults() {
    return root.resolve("config");
  }
}
