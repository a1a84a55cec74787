package org.deepc.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.deepc.common.CommandException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * Where a password comes from, as a picocli mixin: a file, {@code $DEEPC_PASSWORD}, the terminal or
 * standard input. It is never an argument, which other users of the machine could see.
 */
public final class Passwords {
  private static final int MAX_BYTES = 4096;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Its first line is the password. Default: $DEEPC_PASSWORD, or else a prompt.")
  private @Nullable Path file;

  /** Returns the password that a user logs in with. */
  public String existing(String user) {
    return given().orElseGet(() -> ask("Password for " + user + ": "));
  }

  /** Returns a password to store. One that is typed unseen is asked for twice. */
  @SuppressWarnings("SystemConsoleNull")
  String chosen(String user) {
    return given()
        .orElseGet(
            () -> {
              String first = ask("New password for " + user + ": ");
              if (System.console() != null && !first.equals(ask("Again: "))) {
                throw CommandException.badInput("The two passwords differ; nothing was changed");
              }
              return first;
            });
  }

  private Optional<String> given() {
    if (file == null) {
      return Optional.ofNullable(System.getenv("DEEPC_PASSWORD")).filter(text -> !text.isEmpty());
    }
    try (InputStream content = Files.newInputStream(file)) {
      return Optional.of(firstLine(content));
    } catch (IOException e) {
      throw CommandException.badInput("Cannot read the password file " + file + "; check its path");
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
  private static String ask(String prompt) {
    Console terminal = System.console();
    if (terminal != null) {
      char[] typed = terminal.readPassword("%s", prompt);
      return typed == null ? "" : new String(typed);
    }
    try {
      return firstLine(System.in);
    } catch (IOException e) {
      throw CommandException.badInput("Cannot read a password from standard input");
    }
  }

  private static String firstLine(InputStream source) throws IOException {
    ByteBuffer line = ByteBuffer.allocate(MAX_BYTES);
    for (int next = source.read(); next >= 0 && next != '\n'; next = source.read()) {
      if (!line.hasRemaining()) {
        throw CommandException.badInput("The password's line is too long to be a password");
      }
      line.put((byte) next);
    }
    try {
      String text = UTF_8.newDecoder().decode(line.flip()).toString();
      if (text.indexOf('\0') >= 0) {
        throw new CharacterCodingException();
      }
      String password = text.replace("\uFEFF", "").lines().findFirst().orElse("");
      if (password.isEmpty()) {
        throw CommandException.badInput(
            "No password was given; put it on the first line of --password-file or standard input");
      }
      return password;
    } catch (CharacterCodingException e) {
      throw CommandException.badInput("The password is not UTF-8 text; save it as UTF-8");
    }
  }
}
