package org.deepc.app.cli;

import java.time.Duration;
import org.deepc.api.config.ConfigException;
import org.deepc.api.config.Durations;
import org.deepc.common.CommandException;
import org.deepc.common.Text;

/** A time on the command line, such as {@code 20ms}. */
public final class TimeOption {
  private TimeOption() {}

  /**
   * Reads an option's value.
   *
   * @throws CommandException naming the option, if the text is not a time
   */
  public static Duration parse(String option, String text) {
    try {
      return Durations.parse(text);
    } catch (ConfigException e) {
      throw CommandException.badInput(
          option + " " + Text.printable(String.valueOf(e.getMessage())));
    }
  }
}
