package org.deepc.supervisor.cycle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs every unit's cycle when it is due. One thread calls {@link #runDue} in a loop; a test calls
 * it with clocks of its own. Units join and leave between passes.
 *
 * <p>Units are spread over four phases of their period. Were all due at once, the last would always
 * begin late by the work of all the others.
 */
public final class Scheduler {
  private static final long IDLE_NANOS = 20_000_000;
  private static final int PHASES = 4;

  /** A simulator in lockstep is not caught up by more than this. */
  private static final long LONGEST_CATCH_UP_NANOS = 1_000_000_000;

  private final LongSupplier nanoTime;
  private final WallTime wallTime;
  private volatile Slot[] slots = {};
  private volatile @Nullable Slot current;

  /**
   * Takes the clocks.
   *
   * @param nanoTime a clock that never jumps, in nanoseconds; it alone decides when cycles run
   * @param epochMillis the time of day, for timestamps
   */
  public Scheduler(LongSupplier nanoTime, LongSupplier epochMillis) {
    this.nanoTime = nanoTime;
    wallTime = new WallTime(nanoTime.getAsLong(), epochMillis);
  }

  /** Starts running a cycle. Any thread may call this. */
  public synchronized void add(ControlCycle cycle) {
    Slot[] more = Arrays.copyOf(slots, slots.length + 1);
    more[more.length - 1] = new Slot(cycle, quietestPhase());
    Arrays.sort(more, Comparator.comparingInt(slot -> slot.phase));
    slots = more;
  }

  /** Stops running a cycle after the present pass. Any thread may call this. */
  public synchronized void remove(ControlCycle cycle) {
    Arrays.stream(slots)
        .filter(slot -> slot.cycle.equals(cycle))
        .forEach(slot -> slot.removed = true);
    slots = Arrays.stream(slots).filter(slot -> !slot.removed).toArray(Slot[]::new);
  }

  /**
   * Runs the cycles on the calling thread, until told to stop or until another has taken over.
   *
   * @param sleep takes the nanoseconds until the next cycle, which are negative if that is overdue
   */
  public void runWhile(BooleanSupplier running, LongConsumer sleep) {
    try {
      while (running.getAsBoolean()) {
        sleep.accept(runDue());
      }
    } catch (ControllerCall.Abandoned replaced) {
      // The cycles have gone on without this thread.
    }
  }

  /**
   * Looks at the thread that runs the cycles, from one other, once a {@link StallWatch#TICK_NANOS
   * tick}. Returns true if a controller has held it up: the caller then has to run them.
   */
  public boolean takeOverFrom(StallWatch.Subject thread) {
    Slot[] all = slots;
    long shortestPeriod = Long.MAX_VALUE;
    for (Slot slot : all) {
      shortestPeriod = Math.min(shortestPeriod, slot.period);
    }
    for (Slot slot : all) {
      if (slot.watch.look(thread, shortestPeriod)) {
        return true;
      }
    }
    // A unit can be removed while the thread hangs in it.
    Slot last = current;
    return last != null && last.removed && last.watch.look(thread, 0);
  }

  /** Returns whether a cycle stands still, as {@link #takeOverFrom} last saw it. */
  public boolean standsStill() {
    for (Slot slot : slots) {
      if (slot.cycle.health().standsStill()) {
        return true;
      }
    }
    Slot last = current;
    return last != null && last.cycle.health().standsStill();
  }

  /** Runs each cycle that is due once, and returns the nanoseconds until the next is. */
  public long runDue() {
    long now = nanoTime.getAsLong();
    long nextDue = now + IDLE_NANOS;
    wallTime.follow(now);
    for (Slot slot : slots) {
      if (!slot.started) {
        // On a common grid, units with the same period and phase share one wake-up.
        slot.due = now + Math.floorMod(slot.phase * slot.period / PHASES - now, slot.period);
        slot.started = true;
      }
      if (now - slot.due >= 0) {
        now = run(slot, now);
      }
      nextDue = slot.due - nextDue < 0 ? slot.due : nextDue;
    }
    current = null;
    return nextDue - now;
  }

  private int quietestPhase() {
    int[] units = new int[PHASES];
    Arrays.stream(slots).forEach(slot -> units[slot.phase]++);
    return IntStream.range(0, PHASES)
        .boxed()
        .min(Comparator.comparingInt(p -> units[p]))
        .orElseThrow();
  }

  private long run(Slot slot, long start) {
    long behind = start - slot.due;
    boolean lockstep = slot.cycle.plant().waitsForController();
    long skipped = lockstep && behind < LONGEST_CATCH_UP_NANOS ? 0 : behind / slot.period;
    long due = slot.due + skipped * slot.period;
    // Before the step, which may not return.
    slot.due = due + slot.period;
    current = slot;
    slot.cycle.step(wallTime.epochNanos(due), lockstep ? 0 : skipped);
    long end = nanoTime.getAsLong();
    boolean late = start - due > slot.period / 2;
    slot.cycle.timed(end - start, late && !lockstep, skipped);
    if (late && lockstep) {
      slot.cycle.health().caughtUp();
    }
    return end;
  }

  private static final class Slot {
    final ControlCycle cycle;
    final long period;
    final int phase;
    final StallWatch watch;
    volatile boolean removed;
    boolean started;
    long due;

    Slot(ControlCycle cycle, int phase) {
      this.cycle = cycle;
      this.phase = phase;
      watch = new StallWatch(cycle);
      period = cycle.period().toNanos();
    }
  }
}
