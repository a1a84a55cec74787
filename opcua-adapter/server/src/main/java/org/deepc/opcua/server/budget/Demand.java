package org.deepc.opcua.server.budget;

/**
 * Something that a subscription does over and over: sampling an item, filtering events, publishing.
 *
 * @param weight the processor time of doing it once, in samples of a per-cycle tag
 * @param interval between two times, in milliseconds, as the client is told
 * @param fastest the interval in effect when a shorter one is asked
 * @param queue the notifications that may wait
 * @param fields the fields looked at in each event; 0 for values
 * @param bytes the longest that one notification is expected to be
 */
public record Demand(
    double weight, double interval, double fastest, long queue, int fields, long bytes) {
  private static final double PUBLISHING_WEIGHT = 20;
  private static final double LINK_WEIGHT = 100;

  /** Returns that of a subscription's own timer. */
  public static Demand publishing(double interval) {
    return new Demand(PUBLISHING_WEIGHT, interval, 1, 0, 0, 0);
  }

  /** Returns that of some links from triggering items. */
  public static Demand links(int count) {
    return new Demand(LINK_WEIGHT * count, 1000, 1000, 0, 0, 0);
  }

  /** Returns its cost. */
  public Cost cost() {
    // Events are shared, so an item holds only its fields' wrappers.
    double entry = fields > 0 ? 1 + fields / 10.0 : Math.max(1, bytes / 500.0);
    return new Cost(weight * 1000 / Math.max(interval, fastest), queue * entry, fields);
  }

  /** Returns it slowed and shortened as far as several that want this much together must be. */
  Demand within(Cost room, Cost wanted) {
    double slowed = interval;
    if (wanted.samples() > room.samples() && weight > 0) {
      // One sample's worth a second is always granted; the number of items bounds that.
      double fitting = Math.ceil(Math.max(interval, fastest) * wanted.samples() / room.samples());
      slowed = Math.max(interval, Math.min(fitting, 1000 * Math.min(Math.max(1, weight), 10)));
    }
    long shortened =
        wanted.entries() > room.entries()
            ? Math.min(queue, Math.max(1, (long) (queue * room.entries() / wanted.entries())))
            : queue;
    return new Demand(weight, slowed, fastest, shortened, fields, bytes);
  }
}
