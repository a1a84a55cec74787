package org.deepc.link;

/**
 * A link's work, cut into steps that wait for nothing but a new connection. {@link LinkThread} runs
 * it on the real clock; a test calls it on a clock of its own.
 */
public interface Worker {
  /** Does all that is due, and returns the nanoseconds until more is, unless it is woken before. */
  long work() throws InterruptedException;

  /** Asks it to hand the plant back and hang up. Any thread may call this. */
  void stop();

  /** Returns whether it has done so. */
  boolean isStopped();

  /** Hangs up at once, if it has not yet. */
  void abandon();
}
