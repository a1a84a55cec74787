package org.deepc.launcher.log;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import org.deepc.common.Text;

/** Writes an event as one line, which no text from a user can break or forge. */
final class LogLine {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX").withZone(ZoneId.systemDefault());
  private static final int MAX_CHARACTERS = 4000;

  private LogLine() {}

  /** Returns the line, followed by indented stack frames if they are asked for. */
  static String of(ILoggingEvent event, boolean withFrames) {
    StringBuilder text = new StringBuilder(String.valueOf(event.getFormattedMessage()));
    StringBuilder frames = new StringBuilder();
    for (IThrowableProxy cause = event.getThrowableProxy();
        cause != null;
        cause = cause.getCause()) {
      text.append(" (")
          .append(cause.getClassName())
          .append(": ")
          .append(cause.getMessage())
          .append(')');
      for (StackTraceElementProxy frame : cause.getStackTraceElementProxyArray()) {
        frames.append("\n\t").append(frame);
      }
    }
    String source = event.getLoggerName().substring(event.getLoggerName().lastIndexOf('.') + 1);
    return String.format(
        "%s %-5s %s: %s%s",
        TIME.format(event.getInstant()),
        event.getLevel(),
        source,
        plain(text.toString()),
        withFrames ? frames : "");
  }

  /** Spells out line breaks, terminal escapes and invisible characters, and cuts endless text. */
  static String plain(String text) {
    return Text.printable(Text.shortened(text, MAX_CHARACTERS), "\\u%04x"::formatted);
  }
}
