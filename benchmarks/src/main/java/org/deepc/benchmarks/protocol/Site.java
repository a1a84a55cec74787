package org.deepc.benchmarks.protocol;

import java.util.Map;
import java.util.function.LongConsumer;
import org.deepc.api.operator.Unit;
import org.deepc.link.Worker;

/** A kind of plant: the converter with its own logic, and the product's code that drives it. */
interface Site {
  /** Builds the plant of one schedule. It tells the invariants what reaches it. */
  @FunctionalInterface
  interface Kind {
    Site build(World world, Invariants invariants);
  }

  /**
   * The product's code in one runtime.
   *
   * @param cycle runs the control thread's work that is due at this time
   */
  record Product(Unit unit, LongConsumer cycle, Worker link) {}

  /** Starts the product with these keys. It calls {@code wake} to have its link's worker run. */
  Product start(Map<String, String> keys, Wire wire, Runnable wake);

  /** Draws something that can happen to this kind of plant, and has it over within this time. */
  void disturb(long longest);

  /** Returns how long the plant waits for a controller that has fallen silent. */
  long watchdog();

  /** Returns whether a runtime's commands drive the converter now. */
  boolean isRemote();

  /** Returns the true P or Q, by its index among the outputs. */
  double power(int output);

  /** Returns the angle between the frame and the grid, in radians. */
  double angle();
}
