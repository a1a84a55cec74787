package org.deepc.opcua.server.budget;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the address or client that uses the most of a limit, and so is the first to lose some. */
final class Quotas {
  private Quotas() {}

  /** Returns what the owner with the most has, in its order. Of equals, the first owner counts. */
  static <T> List<T> ofLargestUser(List<T> held, Function<T, ?> owner) {
    return Collections.max(
        held.stream()
            .collect(Collectors.groupingBy(owner, LinkedHashMap::new, Collectors.toList()))
            .values(),
        Comparator.comparingInt(List::size));
  }
}
