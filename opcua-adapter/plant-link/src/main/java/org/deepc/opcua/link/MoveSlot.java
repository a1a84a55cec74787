package org.deepc.opcua.link;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.deepc.api.plant.Converter;

/**
 * Hands the latest move from the control thread to the link's. The writer never waits or allocates;
 * the reader tries again if the move changed under its hands.
 */
final class MoveSlot {
  /** The claim of a move that leaves the plant to its own PLL. */
  static final long RELEASED = 0;

  private static final int NANOS = Converter.INPUTS;
  private static final int CLAIM = NANOS + 1;

  /** One cycle's order to the plant, as the link's thread sees it. */
  static final class Move {
    /** Counts from 1; 0 is before the first. */
    long cycle;

    long nanos;

    /** Changes each time that the controller takes charge anew. */
    long claim = RELEASED;

    final double[] inputs = new double[Converter.INPUTS];
  }

  /** Twice the cycle, and odd during a put. */
  private final AtomicLong version = new AtomicLong();

  private final AtomicLongArray fields = new AtomicLongArray(CLAIM + 1);

  void put(long nanos, long claim, double[] inputs) {
    version.incrementAndGet();
    for (int input = 0; input < Converter.INPUTS; input++) {
      fields.set(input, Double.doubleToRawLongBits(inputs[input]));
    }
    fields.set(NANOS, nanos);
    fields.set(CLAIM, claim);
    version.incrementAndGet();
  }

  long cycle() {
    return version.get() / 2;
  }

  void copyTo(Move move) {
    while (true) {
      long before = version.get();
      for (int input = 0; input < Converter.INPUTS; input++) {
        move.inputs[input] = Double.longBitsToDouble(fields.get(input));
      }
      move.nanos = fields.get(NANOS);
      move.claim = fields.get(CLAIM);
      move.cycle = before / 2;
      if (before % 2 == 0 && version.get() == before) {
        return;
      }
      Thread.onSpinWait();
    }
  }
}
