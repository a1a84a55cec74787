package org.deepc.opcua.server.tags;

import java.util.List;

/**
 * A write or a call whose values have the declared types.
 *
 * @param user who sent it
 * @param values the written value, or the call's arguments
 */
public record Request(String user, List<Object> values) {
  /** Returns the first value as a number. */
  public double number() {
    return value(0, Double.class);
  }

  /** Returns the first value as text. */
  public String text() {
    return String.valueOf(values.get(0));
  }

  /** Returns one of the values. */
  public <T> T value(int index, Class<T> type) {
    return type.cast(values.get(index));
  }
}
