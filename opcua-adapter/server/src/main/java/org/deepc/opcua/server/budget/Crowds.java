package org.deepc.opcua.server.budget;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds who holds the most of something scarce, and so has to give way. */
final class Crowds {
  private Crowds() {}

  /** Returns what the owner with the most has, in its order. Of equals, the first owner counts. */
  static <T> List<T> largest(List<T> held, Function<T, ?> owner) {
    return Collections.max(
        held.stream()
            .collect(Collectors.groupingBy(owner, LinkedHashMap::new, Collectors.toList()))
            .values(),
        Comparator.comparingInt(List::size));
  }
}
