package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import org.deepc.api.plant.Sample;
import org.jspecify.annotations.Nullable;

/**
 * Finds a power loop whose feedback has the wrong sign. In a locked frame
 *
 * <pre>
 * P = V·Id        Q = −V·Iq        V &gt; 0
 * </pre>
 *
 * <p>A sag or a weak grid lowers V, and ride-through and the droops move current and power alike. A
 * power turns against its current only while the frame slips or the voltage has collapsed, and that
 * does not last, unless the frame locks half a turn away. That is told from a wrong sign by the
 * disturbance before it.
 */
final class RunawayWatch {
  /** Below this, per unit, a filter's own reactive power and the noise can hide a sign. */
  private static final double CLEAR = 0.12;

  /**
   * A wrong sign of P looks like a saturated bridge, so {@link CurrentMeter} keeps Id near 0.12.
   */
  private static final double CLEAR_OF_P = 0.08;

  /** From this capacitive current on, a bridge may run out of voltage. */
  private static final double SATURATING = 0.3;

  private static final double LOCKED_VQ = 0.1;
  private static final double COLLAPSED_VOLTAGE = 0.4;
  private static final double RESPONSE_PERIODS = 5;

  /** How long a power must oppose its current if nothing else could explain it. */
  private static final double QUICK_SECONDS = 0.012;

  /** How long if the grid has just been disturbed, or if the sign has just been right. */
  private static final double SLOW_SECONDS = 0.3;

  private final int quick;
  private final int slow;
  private final Axis active = new Axis(CLEAR_OF_P);
  private final Axis reactive = new Axis(CLEAR);
  private final LowPass delayedCurrent = new LowPass(RESPONSE_PERIODS);

  RunawayWatch(TimeScale scale) {
    quick = scale.periods(QUICK_SECONDS);
    slow = scale.periods(SLOW_SECONDS);
  }

  /** Starts afresh: the configuration may have changed. */
  void reset() {
    active.reset();
    reactive.reset();
    delayedCurrent.set(0);
  }

  /** Takes in a period, and returns why the unit must trip, or null. */
  @Nullable TripCause check(double[] inputs, Sample sample, boolean ridingThrough) {
    double[] outputs = sample.outputs;
    double size = size(inputs[ID_REF], inputs[IQ_REF]);
    double current = Math.min(size, delayedCurrent.add(size));
    boolean collapsed =
        current > CLEAR && size(outputs[P], outputs[Q]) < COLLAPSED_VOLTAGE * current;
    boolean disturbed = ridingThrough || collapsed || Math.abs(outputs[VQ]) > LOCKED_VQ;
    // A bridge that is short of voltage draws P against its current, until Q has given way.
    boolean saturated = inputs[ID_REF] > 0 && -inputs[IQ_REF] > SATURATING;
    boolean p = active.runsAway(saturated ? 0 : inputs[ID_REF], outputs[P], disturbed);
    boolean q = reactive.runsAway(-inputs[IQ_REF], outputs[Q], disturbed);
    if ((p && active.slipped) || (q && reactive.slipped)) {
      reset();
      return TripCause.SYNCHRONISM_LOST;
    }
    if (p) {
      return TripCause.P_RAN_AWAY;
    }
    return q ? TripCause.Q_RAN_AWAY : null;
  }

  private static double size(double d, double q) {
    return Math.sqrt(d * d + q * q);
  }

  private final class Axis {
    private final double clear;
    private int opposed;

    /** The periods for which an opposed power may yet have another cause. */
    private int doubt;

    /** The periods in which the sign has been right, as far as that takes to be sure. */
    private int agreed;

    /** Whether the grid has been disturbed since, so that the wiring is not to blame. */
    private boolean slipped;

    Axis(double clear) {
      this.clear = clear;
    }

    void reset() {
      agreed = 0;
      slipped = false;
      opposed = 0;
      doubt = 0;
    }

    boolean runsAway(double current, double power, boolean disturbed) {
      double least = Math.min(Math.abs(current), Math.abs(power));
      boolean agrees = !disturbed && least > CLEAR / 2 && current * power > 0;
      boolean excuse = disturbed || agrees;
      agreed = Math.min(quick, agreed + (agrees ? 1 : 0));
      slipped = !agrees && (slipped || (disturbed && agreed == quick));
      doubt = excuse ? slow : Math.max(0, doubt - 1);
      opposed = least > clear && !excuse ? Math.min(opposed + 1, quick) : 0;
      return opposed == quick && doubt == 0;
    }
  }
}
