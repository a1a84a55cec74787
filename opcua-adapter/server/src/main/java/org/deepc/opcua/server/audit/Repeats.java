package org.deepc.opcua.server.audit;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.deepc.opcua.server.budget.DecayingSum;

/**
 * Merges the refusals and logins that a client repeats, so that even one without any rights cannot
 * rotate the audit log out. What is merged is counted, and reported once a minute.
 */
final class Repeats {
  private static final Duration SAME_MEMORY = Duration.ofMinutes(10);
  private static final int MAX_SAME = 20;
  private static final Duration BYTES_MEMORY = Duration.ofHours(1);
  private static final int MAX_BYTES_EACH = 100_000;
  private static final int MAX_BYTES = 400_000;
  private static final long REPORT_NANOS = Duration.ofMinutes(1).toNanos();
  private static final int MAX_KEYS = 1_000;
  private static final int CLIENTS_NAMED = 3;

  private final LongSupplier nanos;
  private final DecayingSum allBytes;
  private final Map<String, DecayingSum> sums = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<String, Long> merged = new HashMap<>();
  private long reportedAt;

  Repeats(LongSupplier nanos) {
    this.nanos = nanos;
    this.allBytes = new DecayingSum(BYTES_MEMORY, nanos);
    this.reportedAt = nanos.getAsLong() - REPORT_NANOS;
  }

  /**
   * Returns whether an entry is written by itself.
   *
   * @param client who caused it
   * @param what is the same for the client's requests that are alike
   * @param bytes its length in the log
   */
  synchronized boolean admits(String client, String what, int bytes) {
    DecayingSum same = sum(client + "\n" + what, SAME_MEMORY);
    DecayingSum own = sum(client, BYTES_MEMORY);
    if (same.sum() + 1 > MAX_SAME || own.sum() > MAX_BYTES_EACH || allBytes.sum() > MAX_BYTES) {
      merged.merge(merged.size() < MAX_KEYS ? client : "others", 1L, Long::sum);
      return false;
    }
    same.add(1);
    own.add(bytes);
    allBytes.add(bytes);
    return true;
  }

  /** Returns what has been merged since the last report, if a report is due or it is the last. */
  synchronized Optional<String> report(boolean last) {
    if (merged.isEmpty() || (!last && nanos.getAsLong() - reportedAt < REPORT_NANOS)) {
      return Optional.empty();
    }
    long count = merged.values().stream().mapToLong(Long::longValue).sum();
    String clients =
        merged.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(CLIENTS_NAMED)
            .map(client -> client.getValue() + " of " + client.getKey())
            .collect(Collectors.joining(", "));
    merged.clear();
    reportedAt = nanos.getAsLong();
    return Optional.of(count + " repeated refusals or logins are not listed: " + clients + ".");
  }

  private DecayingSum sum(String key, Duration memory) {
    if (sums.size() > MAX_KEYS) {
      sums.remove(sums.keySet().iterator().next());
    }
    return sums.computeIfAbsent(key, first -> new DecayingSum(memory, nanos));
  }
}
