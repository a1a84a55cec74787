package org.deepc.supervisor.cycle;

import java.util.Arrays;
import org.deepc.api.law.CycleParameters;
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

  /** A swing of half the level trips after this many times as long. */
  private static final long LESSER_SWING_LASTS = 10;

  /** In a fault, so much Vq for so many times as long shows that the grid is gone. */
  private static final double ADRIFT_VQ = 0.5;

  /** So does a frequency this far from rated, per unit: the unit is following its own island. */
  private static final double ADRIFT_FREQUENCY = 0.08;

  private static final long ADRIFT_LASTS = 4;

  /** A share of the current limit, and a power per unit. */
  private static final double NEAR_LIMIT = 0.85;

  private static final double FAR_MORE = 0.2;

  /** The share of a periodic ripple that seems not to repeat, off the rated frequency. */
  private static final double RIPPLE_LEFT = 0.2;

  private final TimeScale scale;
  private final LowPass meanVq;
  private final LowPass sizeOfSteadyVq;
  private final Swing inputSwing;
  private final Swing errorSwing;
  private final Swing referenceSwing;
  private final double[] error = new double[Converter.OUTPUTS];
  private final Streak locking = new Streak();
  private final Streak slipping = new Streak();
  private final Streak mispredicting = new Streak();
  private final Streak oscillating = new Streak();
  private final Streak ringing = new Streak();
  private final Streak pinned = new Streak();
  private final Streak adrift = new Streak();
  private final LowPass meanChange;
  private double swing;
  private volatile boolean locked;

  Protection(TimeScale scale) {
    this.scale = scale;
    int filter = scale.periods(FILTER_SECONDS);
    meanChange = new LowPass(filter);
    meanVq = new LowPass(filter);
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
    ringing.clear();
    adrift.clear();
    pinned.clear();
  }

  /** Goes on after a fault, which has outdated what Vq did before it. */
  void resume(Signals signals) {
    sizeOfSteadyVq.set(Math.abs(signals.voltage.vq()));
  }

  /** Takes in a period outside a fault. */
  void observe(Signals signals) {
    double[] reference = signals.reference;
    double[] inputs = signals.move;
    double[] outputs = signals.outputs;
    double steadyVq = signals.voltage.vq();
    double offset = Math.abs(meanVq.add(outputs[Converter.VQ]));
    boolean calm = sizeOfSteadyVq.add(Math.abs(steadyVq)) < LOCKED_SWING;
    locked = locking.lasts(offset < LOCKED_OFFSET && calm, scale.periods(LOCK_SECONDS));
    for (int i = 0; i < error.length; i++) {
      error[i] = outputs[i] - reference[i];
    }
    // Setpoints that jump about make the error jump too, which is no oscillation.
    double ofOutputs = errorSwing.add(error) - 2 * referenceSwing.add(reference);
    swing = Math.min(ofOutputs, LARGEST_PLANT_GAIN * inputSwing.add(inputs));
    // Nor is the ripple of unbalance and harmonics, which repeats each half cycle.
    double periodic = signals.voltage.ripple() - meanChange.value();
    swing -= periodic > 0 ? 2 * periodic : 0;
  }

  /**
   * Takes in any period, and returns why the unit must trip, or null. These tests are slower than
   * the others, and go on in a fault, so that ride-through can hide nothing for long. A swing is
   * judged by the part of the voltage that does not repeat each half cycle.
   *
   * @param ownSwing how far the unit's own steps may have moved the voltage
   */
  @Nullable TripCause checkAlways(TripLevels levels, Signals signals, double ownSwing) {
    VoltageMeter voltage = signals.voltage;
    long periods = scale.periods(levels.seconds());
    double size = meanChange.add(voltage.change()) / 2 - RIPPLE_LEFT * voltage.ripple() - ownSwing;
    boolean rings = Math.max(size, swing) > levels.oscillation() / 2;
    boolean rang = ringing.lasts(rings, LESSER_SWING_LASTS * periods);
    boolean gone =
        Math.abs(voltage.vq()) > ADRIFT_VQ
            || Math.abs(signals.frequency.offset()) > ADRIFT_FREQUENCY;
    if (adrift.lasts(gone, ADRIFT_LASTS * periods)) {
      return TripCause.SYNCHRONISM_LOST;
    }
    return rang ? TripCause.OSCILLATION : null;
  }

  /**
   * Returns why the unit must trip after the period just observed, or null.
   *
   * @param modelInCharge whether the model made that period's move
   * @param predictionError the model's recent mean error, per unit
   */
  @Nullable TripCause check(TripLevels levels, boolean modelInCharge, double predictionError) {
    int periods = scale.periods(levels.seconds());
    // The half-cycle mean is free of the ripple of an unbalanced grid.
    boolean slipped = slipping.lasts(sizeOfSteadyVq.value() > levels.vq(), periods);
    boolean oscillated = oscillating.lasts(swing > levels.oscillation(), periods);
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

  /**
   * Takes in a period outside a fault, and returns whether the current has long been at its limit
   * for power that was not asked for. A model with a wrong sign rests there, predicting well.
   */
  boolean isPinned(Signals signals, CycleParameters now, boolean judged) {
    double id = signals.move[Converter.ID_REF];
    double iq = signals.move[Converter.IQ_REF];
    boolean atLimit = Math.sqrt(id * id + iq * iq) > NEAR_LIMIT * now.moves().current();
    double unasked = Math.max(unasked(signals, Converter.P), unasked(signals, Converter.Q));
    return pinned.lasts(
        judged && atLimit && unasked > FAR_MORE, scale.periods(now.trips().seconds()));
  }

  /** Returns how far a power lies outside the range from zero to its reference. */
  private static double unasked(Signals signals, int output) {
    double half = signals.reference[output] / 2;
    return Math.abs(signals.outputs[output] - half) - Math.abs(half);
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
