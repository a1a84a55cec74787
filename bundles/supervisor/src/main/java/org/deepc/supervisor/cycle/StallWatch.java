package org.deepc.supervisor.cycle;

import org.jspecify.annotations.Nullable;

/**
 * Looks at one unit's cycle from outside, once a tick. It finds a cycle that stands still, and a
 * controller that holds up the control thread: in one call or in many, busy or asleep.
 *
 * <p>Ticks are counted, not timed, so a pause of the whole process is nobody's fault.
 */
public final class StallWatch {
  /** The time between two looks. */
  public static final long TICK_NANOS = 5_000_000;

  private static final long STANDSTILL_TICKS = 100;

  /** How much delay a controller may owe. It is forgiven a tenth of the time that passes. */
  private static final long LARGEST_DEBT_NANOS = 35_000_000;

  /** A thread that gets no processor is hardly to blame, but must not stand for ever. */
  private static final long STARVED_SHARE = 25;

  /** The control thread, as another thread sees it. */
  public interface Subject {
    /** Returns the processor time that it has used, in nanoseconds. */
    long cpuNanos();

    /** Returns whether it sleeps, waits for a lock or is in a system call. */
    boolean isWaiting();

    /** Returns where it is. This waits until the thread has had a processor. */
    StackTraceElement[] stack();
  }

  private final ControlCycle cycle;
  private long cyclesSeen;
  private long stillTicks;
  private long call;
  private long callNanos;
  private long cpuAtCall;
  private long cpuAtLook;
  private long debt;
  private StackTraceElement @Nullable [] where;

  StallWatch(ControlCycle cycle) {
    this.cycle = cycle;
  }

  /**
   * Takes a look, and returns whether the cycle has been taken from the thread.
   *
   * @param allowedNanos how long a call may last without delaying any unit
   */
  boolean look(Subject thread, long allowedNanos) {
    long cycles = cycle.log().next();
    stillTicks = cycles == cyclesSeen ? stillTicks + 1 : 0;
    cyclesSeen = cycles;
    cycle.health().setStandsStill(stillTicks >= STANDSTILL_TICKS);

    long seen = cycle.model().call().underWay();
    if (seen == 0 || seen != call) {
      begin(seen, thread);
      return false;
    }
    callNanos += TICK_NANOS;
    long blame = blame(thread);
    debt += callNanos < allowedNanos ? 0 : blame;
    if (debt < LARGEST_DEBT_NANOS) {
      return false;
    }
    if (where == null) {
      // A thread that was only held up by its host will have moved on by the next look.
      where = thread.stack();
      return false;
    }
    debt = 0;
    return cycle.model().call().abandon(seen, where);
  }

  private void begin(long seen, Subject thread) {
    call = seen;
    callNanos = 0;
    where = null;
    debt = Math.max(0, Math.min(debt, LARGEST_DEBT_NANOS) - TICK_NANOS / 10);
    cpuAtCall = seen == 0 ? 0 : thread.cpuNanos();
    cpuAtLook = cpuAtCall;
  }

  /** Returns how much of the last tick is the controller's fault, and not a busy machine's. */
  private long blame(Subject thread) {
    long before = cpuAtLook;
    cpuAtLook = thread.cpuNanos();
    long overrun = Math.max(TICK_NANOS, cycle.period().toNanos());
    if (before - cpuAtCall > overrun) {
      // A controller that spins can keep the watch from its processor for several ticks.
      return Math.max(TICK_NANOS, cpuAtLook - before);
    }
    if (cpuAtLook - cpuAtCall > overrun || thread.isWaiting()) {
      return TICK_NANOS;
    }
    return Math.max(TICK_NANOS / STARVED_SHARE, Math.min(TICK_NANOS, cpuAtLook - before));
  }
}
