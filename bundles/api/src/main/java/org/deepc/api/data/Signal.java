package org.deepc.api.data;

import java.util.List;

/**
 * A recorded signal.
 *
 * @param name such as {@code IdRef}
 * @param unit such as {@code p.u.}; empty if unknown
 */
public record Signal(String name, String unit) {
  /** Returns per-unit signals of these names. */
  public static List<Signal> perUnit(List<String> names) {
    return names.stream().map(name -> new Signal(name, "p.u.")).toList();
  }
}
