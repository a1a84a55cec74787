package org.deepc.supervisor.cycle;

import java.util.Arrays;
import org.deepc.api.law.CycleParameters.TripLevels;
import org.deepc.api.plant.Converter;
import org.jspecify.annotations.Nullable;

/**
 * Watches the outputs for lock, lost synchronism and oscillation. A disturbance that is being
 * ridden through passes each level only briefly, so a trip needs the level to be passed for long.
 */
public final class Protection {
  private static final double FILTER_SECONDS = 0.02;
  private static final double LOCK_SECONDS = 0.05;

  /** Locked means no steady error in Vq above this, and no swing above the next; per unit. */
  private static final double LOCKED_OFFSET = 0.02;

  private static final double LOCKED_SWING = 0.06;

  /** Outputs that swing more than this many times as far as the inputs ripple with the grid. */
  private static final double LARGEST_PLANT_GAIN = 1.25;

  private final TimeScale scale;
  private final LowPass meanVq;
  private final LowPass sizeOfVq;
  private final LowPass sizeOfSteadyVq;
  private final Swing inputSwing;
  private final Swing errorSwing;
  private final Swing referenceSwing;
  private final double[] error = new double[Converter.OUTPUTS];
  private final Streak locking = new Streak();
  private final Streak slipping = new Streak();
  private final Streak mispredicting = new Streak();
  private final Streak oscillating = new Streak();
  private double swing;
  private volatile boolean locked;

  Protection(TimeScale scale) {
    this.scale = scale;
    int filter = scale.periods(FILTER_SECONDS);
    meanVq = new LowPass(filter);
    sizeOfVq = new LowPass(filter);
    sizeOfSteadyVq = new LowPass(filter);
    inputSwing = new Swing(filter);
    errorSwing = new Swing(filter);
    referenceSwing = new Swing(filter);
  }

  /** Returns whether the frame has been locked to the grid for a while. */
  public boolean isLocked() {
    return locked;
  }

  /** Starts afresh, not locked. */
  void reset() {
    locked = false;
    locking.clear();
    slipping.clear();
    mispredicting.clear();
    oscillating.clear();
  }

  /**
   * Takes in a period.
   *
   * @param steadyVq Vq without the ripple of unbalance and harmonics
   */
  void observe(double[] reference, double[] inputs, double[] outputs, double steadyVq) {
    double offset = Math.abs(meanVq.add(outputs[Converter.VQ]));
    boolean calm = sizeOfSteadyVq.add(Math.abs(steadyVq)) < LOCKED_SWING;
    locked = locking.lasts(offset < LOCKED_OFFSET && calm, scale.periods(LOCK_SECONDS));
    sizeOfVq.add(Math.abs(outputs[Converter.VQ]));
    for (int i = 0; i < error.length; i++) {
      error[i] = outputs[i] - reference[i];
    }
    // Setpoints that jump about make the error jump too, which is no oscillation.
    double ofOutputs = errorSwing.add(error) - 2 * referenceSwing.add(reference);
    swing = Math.min(ofOutputs, LARGEST_PLANT_GAIN * inputSwing.add(inputs));
  }

  /**
   * Returns why the unit must trip after the period just observed, or null.
   *
   * @param modelInCharge whether the model made that period's move
   * @param predictionError the model's recent mean error, per unit
   */
  @Nullable TripCause check(TripLevels levels, boolean modelInCharge, double predictionError) {
    int periods = scale.periods(levels.seconds());
    boolean slipped = slipping.lasts(sizeOfVq.value() > levels.vq(), periods);
    boolean oscillated = oscillating.lasts(modelInCharge && swing > levels.oscillation(), periods);
    boolean mispredicted =
        mispredicting.lasts(modelInCharge && predictionError > levels.predictionError(), periods);
    if (slipped) {
      return TripCause.SYNCHRONISM_LOST;
    }
    if (oscillated) {
      return TripCause.OSCILLATION;
    }
    return mispredicted ? TripCause.PREDICTION_ERROR : null;
  }

  /** The mean distance of a set of signals from their own recent means. */
  private static final class Swing {
    private final LowPass[] means = new LowPass[Converter.OUTPUTS];
    private final LowPass distance;

    Swing(int filterPeriods) {
      Arrays.setAll(means, i -> new LowPass(filterPeriods));
      distance = new LowPass(filterPeriods);
    }

    double add(double[] signals) {
      double largest = 0;
      for (int i = 0; i < means.length; i++) {
        largest = Math.max(largest, Math.abs(signals[i] - means[i].add(signals[i])));
      }
      return distance.add(largest);
    }
  }
}
