package org.deepc.supervisor.cycle;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Marks when the control thread is inside a unit's controller. That is the one place where the
 * thread can be given up: all of the cycle's own state is whole there, and another can go on.
 */
final class ControllerCall {
  /** Ends a thread that has come back from a call after it was given up. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Odd during a call. Whoever makes it even again owns the cycle. */
  private final AtomicLong count = new AtomicLong();

  private @Nullable LiveModel model;

  /** Begins a call, and returns its number. */
  long enter(LiveModel called) {
    model = called;
    long number = count.getPlain() + 1;
    count.setRelease(number);
    return number;
  }

  void leave(long number) {
    if (!count.compareAndSet(number, number + 1)) {
      throw new Abandoned();
    }
  }

  /** Returns the number of the call under way, or 0. Any thread may ask. */
  long underWay() {
    long number = count.get();
    return number % 2 == 0 ? 0 : number;
  }

  /** Takes the cycle from the thread that is in this call, and returns whether it still was. */
  boolean abandon(long number, StackTraceElement[] where) {
    if (!count.compareAndSet(number, number + 1)) {
      return false;
    }
    if (model != null) {
      model.dismissAsHung(where);
    }
    return true;
  }
}
