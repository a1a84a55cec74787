package org.deepc.engine.quality;

/**
 * A reason why the effect of a recording's inputs cannot be learnt from it, or only in part.
 *
 * @param cause its kind
 * @param signal the column that it is about, from 0, inputs first
 * @param text the cause, the column, any rows and the remedy, as a clause for a user
 */
public record Finding(Cause cause, int signal, String text) {
  /** The kinds, each before those that it may bring about. */
  public enum Cause {
    /** An input has too few frequencies above its noise and rounding. */
    TOO_REGULAR(true),
    /** An input is made from the outputs, with no test signal. */
    FEEDBACK(true),
    /** An input is made from other inputs. */
    COLLINEAR(true),
    /** A signal holds one value while the plant moves. */
    STUCK(false),
    /** A signal stops at the end of a range. */
    CLIPPED(false),
    /** An input acts later than T_ini reaches back. */
    DEAD_TIME(false),
    /** An output is predicted as well without the inputs. */
    NO_EFFECT(true),
    /** An output is an input of the same row, but for a factor and an offset. */
    COPY(false),
    /** One of several inputs moves no output. */
    IDLE_INPUT(false);

    private final boolean fatal;

    Cause(boolean fatal) {
      this.fatal = fatal;
    }

    /** Returns whether no controller can be made from such data, however well it fits. */
    public boolean isFatal() {
      return fatal;
    }
  }
}
