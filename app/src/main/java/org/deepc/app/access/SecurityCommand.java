package org.deepc.app.access;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import org.deepc.app.cli.HomeOption;
import org.deepc.common.CommandException;
import org.deepc.opcua.security.SecurityFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand that works on a home's security folder, and says what it did. */
abstract class SecurityCommand implements Runnable {
  @Mixin private final HomeOption home = new HomeOption();

  @Spec private CommandSpec spec;

  abstract void run(SecurityFolder folder, PrintWriter out) throws IOException;

  @Override
  public final void run() {
    PrintWriter out = spec.commandLine().getOut();
    try {
      run(new SecurityFolder(home.path().resolve("data"), Clock.systemUTC()), out);
    } catch (NoSuchFileException e) {
      throw CommandException.badInput("There is no file " + e.getFile());
    } catch (AccessDeniedException e) {
      throw CommandException.failed(
          "No access to " + e.getFile() + "; run this as the home's owner, or as root");
    } catch (IOException e) {
      throw CommandException.badInput(String.valueOf(e.getMessage()));
    } finally {
      out.flush();
    }
  }

  Path home() {
    return home.path();
  }
}
