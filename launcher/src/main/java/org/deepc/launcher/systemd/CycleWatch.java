package org.deepc.launcher.systemd;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Judges from one poll to the next whether control goes on. */
final class CycleWatch {
  private Map<String, Long> before = Map.of();

  /**
   * Returns what stands still, if anything does.
   *
   * @param cycles each running unit's count of cycles
   * @param unitsConfigured whether any unit should be running
   */
  Optional<String> standstill(Map<String, Long> cycles, boolean unitsConfigured) {
    List<String> still =
        cycles.keySet().stream()
            .filter(unit -> Objects.equals(cycles.get(unit), before.get(unit)))
            .toList();
    before = cycles;
    if (cycles.isEmpty() && unitsConfigured) {
      return Optional.of("no unit is running");
    }
    return still.isEmpty()
        ? Optional.empty()
        : Optional.of("no cycle has run for " + String.join(", ", still));
  }
}
