package org.deepc.supervisor.cycle;

import java.util.concurrent.atomic.AtomicReference;

/**
 * Whether a unit is to have its plant. The configuration, the operators and the control thread all
 * change it, and none waits for another.
 */
public final class AuthorityRequest {
  /** When a unit takes charge. */
  public enum Policy {
    /** Whenever it can, until an operator releases the plant. */
    AUTO,
    /** Once for each command. */
    ON_COMMAND,
    /** It only watches. */
    NEVER
  }

  private enum Wish {
    WANTED,
    RELEASED,
    /** Released by a trip, until that is reset. */
    HANDED_BACK
  }

  private final AtomicReference<Wish> wish = new AtomicReference<>(Wish.WANTED);
  private volatile Policy policy = Policy.AUTO;
  private volatile boolean resumes;

  /**
   * Takes the configuration.
   *
   * @param resume whether the setpoints outlast a loss of the plant
   * @param inCharge whether the unit has the plant, which it then keeps unless it is only to watch
   */
  public void configure(Policy configured, boolean resume, boolean inCharge) {
    resumes = resume;
    if (configured != policy) {
      policy = configured;
      boolean wanted = configured == Policy.AUTO || (configured == Policy.ON_COMMAND && inCharge);
      wish.set(wanted ? Wish.WANTED : Wish.RELEASED);
    }
  }

  /** Returns when the unit takes charge. */
  public Policy policy() {
    return policy;
  }

  /** Returns whether the unit is to have the plant now. */
  public boolean isWanted() {
    return wish.get() == Wish.WANTED;
  }

  /** Asks for the plant. */
  public void take() {
    wish.set(Wish.WANTED);
  }

  /** Leaves the plant to its own PLL until it is asked for again. */
  public void release() {
    wish.set(Wish.RELEASED);
  }

  /** Notes that a trip has been reset. */
  public void faultReset() {
    wish.compareAndSet(Wish.HANDED_BACK, policy == Policy.AUTO ? Wish.WANTED : Wish.RELEASED);
  }

  boolean resumes() {
    return resumes;
  }

  void handBack() {
    wish.compareAndSet(Wish.WANTED, Wish.HANDED_BACK);
  }

  /** Notes that the plant has been lost, or could not be had. */
  public void denied() {
    if (policy == Policy.ON_COMMAND) {
      wish.compareAndSet(Wish.WANTED, Wish.RELEASED);
    }
  }
}
