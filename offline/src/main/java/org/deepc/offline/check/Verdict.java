package org.deepc.offline.check;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.deepc.common.Defaults;
import org.deepc.engine.data.Shape;
import org.deepc.engine.quality.Prediction;

/**
 * The answer to "would this work on my plant?".
 *
 * @param grade the answer in one word
 * @param text the reason, and what to do next
 */
public record Verdict(Grade grade, String text) {
  private static final double GOOD_FIT = 70;

  /** How good a recording is. */
  public enum Grade {
    GOOD,
    USABLE,
    POOR;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Verdict on(Assessment assessment) {
    Shape shape = assessment.shape();
    if (assessment.prediction().isEmpty()) {
      return poor(
          "its %d rows are too few%s. Record at least %d in one piece, and better twice that."
              .formatted(
                  assessment.table().rows(),
                  assessment.table().segments().size() > 1 ? ", or in too many pieces" : "",
                  Prediction.rowsNeeded(shape)));
    }
    if (!assessment.persistency().exciting()) {
      return poor(assessment.persistency().problem().orElseThrow());
    }
    Prediction prediction = assessment.prediction().get();
    int worst = worstOutput(prediction, shape, 1);
    String name = assessment.output(worst).name();
    if (Double.isNaN(prediction.fit(worst, 1))) {
      return poor(name + " does not move in the second half. Check its sensor, or leave it out.");
    }
    if (prediction.fit(worst, 1) < Defaults.MIN_FIT) {
      return poor(
          "%s cannot be predicted even one step ahead (fit %s %%). Excite the plant harder or for longer, and check that no input is missing."
              .formatted(name, percent(prediction.fit(worst, 1))));
    }
    int step = prediction.fit(worst, 1) < GOOD_FIT ? 1 : shape.horizon();
    worst = worstOutput(prediction, shape, step);
    if (prediction.fit(worst, step) >= GOOD_FIT) {
      return new Verdict(
          Grade.GOOD,
          "This recording is good enough for DeePC: the inputs are rich, and every output is predicted well %d steps ahead."
              .formatted(shape.horizon()));
    }
    return new Verdict(
        Grade.USABLE,
        "This recording is usable with care: the inputs are rich, but %s has a fit of only %s %% at step %d. Noise or an unrecorded disturbance moves it; stronger excitation%s would help."
            .formatted(
                assessment.output(worst).name(),
                percent(prediction.fit(worst, step)),
                step,
                step > 1 ? " or a shorter horizon" : ""));
  }

  /** Returns a fit to one decimal, or a dash if there is none. */
  public static String percent(double fit) {
    return Double.isFinite(fit) ? String.format(Locale.ROOT, "%.1f", fit) : "-";
  }

  private static int worstOutput(Prediction prediction, Shape shape, int step) {
    return IntStream.range(0, shape.outputs())
        .boxed()
        .max(Comparator.comparingDouble(output -> -prediction.fit(output, step)))
        .orElseThrow();
  }

  private static Verdict poor(String reason) {
    return new Verdict(
        Grade.POOR,
        "This recording is not good enough: " + reason + (reason.endsWith(".") ? "" : "."));
  }
}
