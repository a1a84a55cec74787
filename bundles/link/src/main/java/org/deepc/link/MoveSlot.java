package org.deepc.link;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.deepc.api.plant.Converter;

/**
 * Hands the latest move from the control thread to the link's. The writer never waits or allocates;
 * the reader tries again if the move changed under its hands.
 */
final class MoveSlot {
  private static final int NANOS = Converter.INPUTS;
  private static final int SAMPLED_AT = NANOS + 1;
  private static final int CLAIM = SAMPLED_AT + 1;

  /** One cycle's order to the plant, as the link's thread sees it. */
  static final class Move {
    /** Counts from 1; 0 is before the first. */
    long cycle;

    long nanos;

    /** When the sample that it was made from was asked for. */
    long sampledAt;

    /** Changes each time that the controller takes charge anew. */
    long claim = AuthorityProtocol.NO_CLAIM;

    final double[] inputs = new double[Converter.INPUTS];
  }

  /** Twice the cycle, and odd during a put. */
  private final AtomicLong version = new AtomicLong();

  private final AtomicLongArray fields = new AtomicLongArray(CLAIM + 1);

  void put(long nanos, long sampledAt, long claim, double[] inputs) {
    version.incrementAndGet();
    for (int input = 0; input < Converter.INPUTS; input++) {
      fields.set(input, Double.doubleToRawLongBits(inputs[input]));
    }
    fields.set(NANOS, nanos);
    fields.set(SAMPLED_AT, sampledAt);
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
      move.sampledAt = fields.get(SAMPLED_AT);
      move.claim = fields.get(CLAIM);
      move.cycle = before / 2;
      if (before % 2 == 0 && version.get() == before) {
        return;
      }
      Thread.onSpinWait();
    }
  }
}
