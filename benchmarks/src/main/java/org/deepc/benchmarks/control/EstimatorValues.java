package org.deepc.benchmarks.control;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.DoubleBinaryOperator;
import org.deepc.api.control.EstimatorLaw;
import org.deepc.api.control.EstimatorLaw.Adaptation;
import org.deepc.api.control.EstimatorLaw.Gains;
import org.deepc.api.control.EstimatorLaw.Shaping;
import org.deepc.api.control.Numbers;

/** The values of a converter's estimator that do not come from its recording. */
record EstimatorValues(Gains gains, Adaptation adaptation, Shaping shaping) {
  /** How many numbers there are: three matrices, three vectors and eleven scalars. */
  static final int COUNT = 47;

  /** What a move of 1 adds to a gain. */
  private static final double GAIN_UNIT = 0.025;

  /** What a move of 1 adds to the logarithm of a positive value, or of a share's odds. */
  private static final double LOG_UNIT = 0.15;

  static EstimatorValues of(EstimatorLaw law) {
    return new EstimatorValues(law.gains(), law.adaptation(), law.shaping());
  }

  EstimatorLaw applyTo(EstimatorLaw law) {
    return new EstimatorLaw(law.prediction(), gains, adaptation, shaping);
  }

  /** Moves each value by its own amount. No move takes a value out of its range. */
  EstimatorValues moved(double[] moves) {
    PrimitiveIterator.OfDouble by = Arrays.stream(moves).iterator();
    return new EstimatorValues(
        new Gains(
            each(gains.step(), EstimatorValues::gain, by),
            each(gains.pulse(), EstimatorValues::gain, by),
            each(gains.input(), EstimatorValues::gain, by),
            each(gains.drift(), EstimatorValues::gain, by),
            each(gains.jump(), EstimatorValues::gain, by),
            each(gains.lowest(), EstimatorValues::share, by)),
        new Adaptation(
            share(adaptation.smoothing(), by.nextDouble()),
            positive(adaptation.threshold(), by.nextDouble()),
            positive(adaptation.calming(), by.nextDouble()),
            share(adaptation.noiseRate(), by.nextDouble()),
            positive(adaptation.jumpRatio(), by.nextDouble()),
            share(adaptation.jumpMemory(), by.nextDouble()),
            share(adaptation.envelopeDecay(), by.nextDouble())),
        new Shaping(
            share(shaping.damping(), by.nextDouble()),
            share(shaping.calmDrift(), by.nextDouble()),
            positive(shaping.largestDrift(), by.nextDouble()),
            positive(shaping.far(), by.nextDouble())));
  }

  private static Numbers each(
      Numbers values, DoubleBinaryOperator move, PrimitiveIterator.OfDouble by) {
    double[] moved = values.toArray();
    Arrays.setAll(moved, i -> move.applyAsDouble(moved[i], by.nextDouble()));
    return Numbers.of(moved);
  }

  private static double gain(double value, double by) {
    return value + GAIN_UNIT * by;
  }

  private static double positive(double value, double by) {
    return value * Math.exp(LOG_UNIT * by);
  }

  private static double share(double value, double by) {
    double odds = positive(value / (1 - value), by);
    return odds / (1 + odds);
  }
}
