package org.deepc.offline.check;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.common.Defaults;
import org.deepc.engine.data.Shape;
import org.deepc.engine.quality.Finding;
import org.deepc.engine.quality.Prediction;
import org.deepc.engine.quality.Suggestion;

/**
 * The answer to "would this work on my plant?".
 *
 * @param grade the answer in one word
 * @param text the reason, and what to do next
 */
public record Verdict(Grade grade, String text) {
  private static final double GOOD_FIT = 70;

  /** A longer past is the remedy if it cuts the errors to this share. */
  private static final double MUCH_BETTER = 0.7;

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
    Prediction prediction = assessment.prediction().get();
    int worst = worstOutput(prediction, shape, 1);
    double fit = prediction.fit(worst, 1);
    String name = assessment.output(worst).name();
    List<Finding> findings = assessment.findings();
    Optional<String> found = findings.stream().map(Finding::text).findFirst();
    if (assessment.hasWaveforms()) {
      return poor(
          "its outputs look like three-phase waveforms, which turn with the grid. Give the frame's angle with --angle, and the outputs as va,vb,vc,ia,ib,ic.");
    }
    if (assessment.excitationProblem().isPresent()) {
      return poor(assessment.excitationProblem().get());
    }
    if (Double.isNaN(fit)) {
      return poor(name + " does not move in the second half. Check its sensor, or leave it out.");
    }
    if (fit < Defaults.MIN_FIT) {
      return poor(
          "%s cannot be predicted even one step ahead (fit %s %%). %s"
              .formatted(
                  name,
                  percent(fit),
                  found
                      .or(() -> longerPast(prediction, shape))
                      .map(cause -> "The cause: " + cause)
                      .orElse(
                          "Excite the plant harder or for longer, and check that no input is missing.")));
    }
    if (findings.stream().anyMatch(finding -> finding.cause().isFatal())) {
      return poor(findings.stream().map(Finding::text).collect(Collectors.joining(". Also, ")));
    }
    return found.map(Verdict::usable).orElseGet(() -> byFit(assessment, prediction, fit));
  }

  private static Verdict byFit(Assessment assessment, Prediction prediction, double firstFit) {
    Shape shape = assessment.shape();
    int step = firstFit < GOOD_FIT ? 1 : shape.horizon();
    int worst = worstOutput(prediction, shape, step);
    if (prediction.fit(worst, step) >= GOOD_FIT) {
      return new Verdict(
          Grade.GOOD,
          "This recording is good enough for DeePC: the inputs are rich, they move every output, and that is predicted well %d steps ahead."
              .formatted(shape.horizon()));
    }
    return usable(
        "the inputs are rich, but %s has a fit of only %s %% at step %d%s"
            .formatted(
                assessment.output(worst).name(),
                percent(prediction.fit(worst, step)),
                step,
                longerPast(prediction, shape)
                    .map(cause -> ": " + cause)
                    .orElse(
                        ". Noise or an unrecorded disturbance moves it; stronger excitation%s would help"
                            .formatted(step > 1 ? " or a shorter horizon" : ""))));
  }

  private static Optional<String> longerPast(Prediction prediction, Shape shape) {
    Suggestion suggestion = prediction.suggestion();
    return suggestion.past() > shape.past() && suggestion.errorRatio() < MUCH_BETTER
        ? Optional.of(
            "a delay or a slow state lies beyond T_ini = %d; raise --t-ini to %d"
                .formatted(shape.past(), suggestion.past()))
        : Optional.empty();
  }

  private static Verdict usable(String reason) {
    return new Verdict(Grade.USABLE, "This recording is usable with care: " + reason + ".");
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
