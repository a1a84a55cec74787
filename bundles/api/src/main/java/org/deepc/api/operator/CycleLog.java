package org.deepc.api.operator;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A unit's latest cycles at the full control rate, numbered from 0 in order of time. The control
 * thread overwrites the oldest and never waits for a reader; each reader keeps its own place.
 */
@ProviderType
public interface CycleLog {
  /** Returns the number of the oldest cycle still held. */
  long first();

  /** Returns the number that the next cycle will get. */
  long next();

  /** Copies a cycle. Returns false if it is not written yet or has been overwritten. */
  boolean read(long number, Cycle into);
}
