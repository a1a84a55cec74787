package org.deepc.benchmarks.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/** One schedule's clock, dice and diary. All that happens follows from the seed. */
final class World {
  static final long MILLI = 1_000_000;
  static final long SECOND = 1000 * MILLI;

  private record Event(long time, long order, Runnable action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time != other.time ? Long.compare(time, other.time) : Long.compare(order, other.order);
    }
  }

  final SplittableRandom random;

  /** The control period, in nanoseconds like all times here. */
  final long period;

  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private final List<String> diary = new ArrayList<>();
  private long now;
  private long scheduled;

  World(long seed) {
    random = new SplittableRandom(seed);
    period = oneOf(10, 20, 40) * MILLI;
  }

  long now() {
    return now;
  }

  /** Returns how long a heartbeat may stand still, as the link has it by default. */
  long timeout() {
    return Math.max(10 * period, 250 * MILLI);
  }

  void after(long delay, Runnable action) {
    events.add(new Event(now + Math.max(0, delay), scheduled++, action));
  }

  void every(long interval, Runnable action) {
    after(
        interval,
        () -> {
          every(interval, action);
          action.run();
        });
  }

  /** Lets time pass, with a check after every step. */
  void run(long duration, Runnable check) {
    long end = now + duration;
    while (!events.isEmpty() && events.element().time() <= end) {
      Event event = events.remove();
      now = event.time();
      event.action().run();
      check.run();
    }
    now = end;
  }

  /** Draws a time evenly in its logarithm, so that short ones are as likely as long ones. */
  long drawTime(long shortest, long longest) {
    return (long) (shortest * StrictMath.pow((double) longest / shortest, random.nextDouble()));
  }

  int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  void note(String what) {
    diary.add(String.format(Locale.ROOT, "%8.3f s  %s", now / 1e9, what));
  }

  List<String> diary() {
    return List.copyOf(diary);
  }

  static String millis(long nanos) {
    return nanos / MILLI + " ms";
  }
}
