package org.deepc.opcua.server.ua;

import java.util.Optional;
import java.util.function.Consumer;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.jspecify.annotations.Nullable;

/** One reader's place in a unit's cycles. It starts at the newest, and again so in a new log. */
public final class CycleCursor {
  private final Cycle cycle = new Cycle();
  private @Nullable CycleLog followed;
  private long next;
  private boolean filled;

  /** Shows each cycle that has come since the last call. The reader must not keep the object. */
  public void advance(CycleLog log, Consumer<Cycle> reader) {
    advance(log, log.next(), reader);
  }

  /**
   * Returns how many cycles before the one of this number are still to be shown, and drops those
   * beyond the most.
   */
  public long before(CycleLog log, long end, long most) {
    if (!log.equals(followed)) {
      followed = log;
      next = end - 1;
    }
    next = Math.max(Math.max(next, log.first()), end - most);
    return end - next;
  }

  /** Shows those cycles. */
  public void advance(CycleLog log, long end, Consumer<Cycle> reader) {
    for (long left = before(log, end, Integer.MAX_VALUE); left > 0; left--, next++) {
      filled = log.read(next, cycle);
      if (filled) {
        reader.accept(cycle);
      }
    }
  }

  /** Makes the cycle of this number the next to be shown. */
  public void moveTo(CycleLog log, long number) {
    followed = log;
    next = number;
  }

  /** Returns the cycle shown last, until the next call of {@link #advance}. */
  public Optional<Cycle> latest() {
    return filled ? Optional.of(cycle) : Optional.empty();
  }
}
