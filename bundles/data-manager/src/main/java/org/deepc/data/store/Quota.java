package org.deepc.data.store;

/**
 * How many files of one kind a unit keeps.
 *
 * @param count the most files
 * @param bytes the most bytes in all of them
 */
public record Quota(int count, long bytes) {
  /** Nothing is ever deleted. */
  public static final Quota UNLIMITED = new Quota(Integer.MAX_VALUE, Long.MAX_VALUE);
}
