package org.deepc.app.ctl;

import java.math.BigDecimal;
import java.util.Locale;
import org.deepc.common.CommandException;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/**
 * {@code NAME=VALUE} as it was typed.
 *
 * @param name before the first equals sign
 * @param text after it
 */
record Assignment(String name, String text) {
  static Assignment parse(String argument) {
    int sign = argument.indexOf('=');
    if (sign < 1) {
      throw CommandException.badInput(
          "'" + argument + "' is not NAME=VALUE; write it without spaces, as in P0=0.3");
    }
    return new Assignment(
        argument.substring(0, sign).strip(), argument.substring(sign + 1).strip());
  }

  /** Returns the value in a tag's data type. */
  Object as(NodeId dataType) {
    if (dataType.equals(NodeIds.Double)) {
      return number().doubleValue();
    }
    if (dataType.equals(NodeIds.Int32)) {
      try {
        return number().intValueExact();
      } catch (ArithmeticException e) {
        throw needs("a whole number");
      }
    }
    if (dataType.equals(NodeIds.Boolean)) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "true", "1" -> true;
        case "false", "0" -> false;
        default -> throw needs("true or false");
      };
    }
    return text;
  }

  private BigDecimal number() {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw needs("a number like 0.3 or 1e-2");
    }
  }

  private CommandException needs(String kind) {
    return CommandException.badInput(name + " needs " + kind + ", not '" + text + "'");
  }
}
