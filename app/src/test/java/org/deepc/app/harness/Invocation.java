package org.deepc.app.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.app.Main;

/**
 * One run of the command line in this process.
 *
 * @param status the exit status
 * @param out standard output
 * @param err standard error
 */
public record Invocation(int status, String out, String err) {
  /** Runs the words of a command, then further arguments, which may hold spaces. */
  public static Invocation of(String words, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(more).map(String::valueOf))
            .toArray(String[]::new);
    int status =
        Main.commandLine(arguments)
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(arguments);
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Returns the lines of standard output. */
  public List<String> lines() {
    return out.lines().toList();
  }

  /** Checks that the command succeeded, and returns its output. */
  public String done() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Checks that the command ended with this status and a short message. */
  public void fails(int expectedStatus, String message) {
    assertThat(err).contains(message).doesNotContain("Exception");
    assertThat(err.lines().filter(line -> !line.startsWith("warning: "))).hasSizeBetween(1, 2);
    assertThat(status).isEqualTo(expectedStatus);
  }
}
