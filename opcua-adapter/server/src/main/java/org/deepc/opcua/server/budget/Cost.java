package org.deepc.opcua.server.budget;

import java.util.function.DoubleBinaryOperator;

/**
 * What subscriptions cost.
 *
 * @param samples processor time, as the values a second of a per-cycle tag that take as much
 * @param entries memory, as the queued values of about 100 bytes that take as much
 * @param fields processor time for each event, as the fields looked at
 */
public record Cost(double samples, double entries, double fields) {
  /** What a session can count on, whatever the others have taken. */
  public static final Cost ASSURED = new Cost(5_000, 5_000, 150);

  /** The most that one session gets. */
  public static final Cost PER_SESSION = new Cost(200_000, 200_000, 2_500);

  /** The most that all get together, beyond what each is assured. */
  public static final Cost IN_ALL = new Cost(400_000, 600_000, 8_000);

  /** Nothing. */
  public static final Cost NONE = new Cost(0, 0, 0);

  /** Returns the sum. */
  public Cost plus(Cost other) {
    return with(other, Double::sum);
  }

  Cost minus(Cost other) {
    return with(other, (own, taken) -> Math.max(0, own - taken));
  }

  Cost min(Cost other) {
    return with(other, Math::min);
  }

  Cost max(Cost other) {
    return with(other, Math::max);
  }

  Cost times(double factor) {
    return new Cost(factor * samples, factor * entries, factor * fields);
  }

  boolean fitsIn(Cost room) {
    return samples <= room.samples && entries <= room.entries && fields <= room.fields;
  }

  private Cost with(Cost other, DoubleBinaryOperator each) {
    return new Cost(
        each.applyAsDouble(samples, other.samples),
        each.applyAsDouble(entries, other.entries),
        each.applyAsDouble(fields, other.fields));
  }
}
