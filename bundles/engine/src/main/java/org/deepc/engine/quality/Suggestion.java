package org.deepc.engine.quality;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.deepc.common.Defaults;
import org.deepc.engine.data.Shape;

/**
 * Where to start tuning.
 *
 * @param past T_ini
 * @param errorRatio the prediction error with that T_ini, as a share of the error with the given
 *     one
 * @param lambdaG λ_g for the signals in the file's units, with the default weight Q
 * @param scaledLambdaG λ_g for signals scaled to a standard deviation of 1, with Q = 1
 */
public record Suggestion(int past, double errorRatio, double lambdaG, double scaledLambdaG) {
  /** Noise hides states that still matter in closed loop, so fewer than 4 are never suggested. */
  private static final List<Integer> PASTS = List.of(4, 6, 8, 12, 16, 24);

  private static final int ROWS_TO_TRY_ON = 5000;
  private static final int LARGEST_WINDOW_TO_TRY = 300;
  private static final double NEARLY_AS_GOOD = 1.05;

  /** Errors below this part of an output's standard deviation make no difference to control. */
  private static final double NEGLIGIBLE_ERROR = 1e-3;

  /**
   * A plan can pretend that noise moves an output, at a cost in g that falls with the noise's
   * variance times the number of windows. It can move it really, at a cost that falls likewise with
   * the explained variance. λ_g is the geometric mean of the weights at which each begins to pay.
   */
  static Suggestion of(ScaledRows rows, Shape shape, BlendedPredictor predictor) {
    double own = 0;
    double scaled = 0;
    for (int output = 0; output < shape.outputs(); output++) {
      double noise =
          Math.min(Math.sqrt(0.5), Math.max(NEGLIGIBLE_ERROR, predictor.causalError(output)));
      double product = noise * Math.sqrt(1 - noise * noise) / shape.outputs();
      scaled += product;
      own += product * Math.pow(rows.deviation(shape.inputs() + output), 2);
    }
    int windows = rows.windows(shape, 0, rows.rows());
    SortedMap<Integer, Double> errors = errorsByPast(rows, shape, predictor);
    int past = shortestGood(errors).orElse(shape.past());
    double given = meanError(predictor, shape);
    return new Suggestion(
        past,
        errors.getOrDefault(past, given) / given,
        rounded(own * windows * Defaults.Q),
        rounded(windows * scaled));
  }

  private static SortedMap<Integer, Double> errorsByPast(
      ScaledRows rows, Shape given, BlendedPredictor known) {
    int end = Math.min(rows.half(), ROWS_TO_TRY_ON);
    SortedMap<Integer, Double> errors = new TreeMap<>();
    for (int past : PASTS) {
      if (given.signals() * (past + given.horizon()) > LARGEST_WINDOW_TO_TRY) {
        break;
      }
      Shape shape = new Shape(given.inputs(), given.outputs(), past, given.horizon());
      if (rows.windows(shape, 0, end) >= 1.5 * shape.futureOutputRow()) {
        BlendedPredictor predictor =
            shape.equals(given) && end == rows.half()
                ? known
                : new BlendedPredictor(
                    shape, Windows.split(rows, shape, 0, end, BlendedPredictor.FOLDS, row -> {}));
        errors.put(past, meanError(predictor, shape));
      }
    }
    return errors;
  }

  private static double meanError(BlendedPredictor predictor, Shape shape) {
    return IntStream.range(0, shape.outputs() * shape.horizon())
        .mapToDouble(predictor::causalError)
        .average()
        .orElseThrow();
  }

  private static Optional<Integer> shortestGood(SortedMap<Integer, Double> errors) {
    double goodEnough =
        NEARLY_AS_GOOD * errors.values().stream().min(Double::compare).orElse(0.0)
            + NEGLIGIBLE_ERROR;
    return errors.entrySet().stream()
        .filter(tried -> tried.getValue() <= goodEnough)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static double rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(1)).doubleValue();
  }
}
