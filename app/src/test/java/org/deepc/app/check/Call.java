package org.deepc.app.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.deepc.app.Main;

/** One run of the command line, in this process. */
public record Call(int status, String out, String err) {
  public static Call of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }

  /** Asserts that the command succeeded, and returns its output. */
  public String succeeded() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Asserts that the command ended with this status and said this. */
  public void failed(int expectedStatus, String message) {
    assertThat(err).contains(message);
    assertThat(status).isEqualTo(expectedStatus);
  }
}
