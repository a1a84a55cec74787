package org.deepc.supervisor.cycle;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.deepc.api.operator.State;

/**
 * The one place where a unit's mode changes. Operators and the control thread both change it
 * atomically, so a command is answered at once, neither side waits, and a trip always wins.
 */
public final class ModeSwitch {
  private final AtomicReference<Mode> mode = new AtomicReference<>(Mode.OFFLINE);
  private volatile TripCause lastCause = TripCause.DISCONNECTED;
  private volatile long lastTripCycle;
  private final AtomicLong trips = new AtomicLong();

  /** Returns the mode that the next move is made in. */
  public Mode get() {
    return Objects.requireNonNull(mode.get());
  }

  /** Changes the mode, unless it has changed since the caller looked. */
  public boolean change(Mode from, Mode to) {
    return mode.compareAndSet(from, to);
  }

  /** Latches a trip. The first cause stays. */
  void trip(TripCause cause, long cycle) {
    Mode before = get();
    if (before.state() == State.FALLBACK || before.state() == State.OFFLINE) {
      return;
    }
    tripAgain(cause, cycle);
  }

  /** Latches a trip whose cause has to be seen, even over an earlier one. */
  void tripAgain(TripCause cause, long cycle) {
    ExperimentRun run = mode.getAndSet(Mode.fallback(cause)).run();
    if (run != null) {
      run.end(ExperimentRun.Ending.TRIPPED);
    }
    lastCause = cause;
    lastTripCycle = cycle;
    trips.incrementAndGet();
  }

  /** Notes that the plant has been released. A trip stays latched. */
  void goOffline() {
    Mode before = get();
    ExperimentRun run = before.run();
    if (before.state() != State.FALLBACK && change(before, Mode.OFFLINE) && run != null) {
      run.end(ExperimentRun.Ending.ABORTED);
    }
  }

  /** Returns how many trips there have been. */
  public long trips() {
    return trips.get();
  }

  /** Returns the latest trip's cause, once there has been one. */
  public TripCause lastCause() {
    return lastCause;
  }

  /** Returns the number in the cycle log of the first period after the latest trip. */
  public long lastTripCycle() {
    return lastTripCycle;
  }
}
