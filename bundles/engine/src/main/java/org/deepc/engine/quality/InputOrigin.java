package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.engine.algebra.Kernels;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.quality.Finding.Cause;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * Finds inputs with nothing of their own. What is left of an input after its regular part, the
 * outputs or the other inputs is either a test signal, which moves the outputs, or noise and
 * rounding in the record, which do not.
 */
final class InputOrigin {
  /** A ratio of singular values that parts a few frequencies from a floor. */
  private static final double GAP = 3;

  /** Singular values within this many times the rounding error come from rounding. */
  private static final double ROUNDING = 2;

  /** A signal whose deviation is fewer steps of its resolution has levels, and is not rounded. */
  private static final double FEWEST_STEPS = 4;

  /** Shares of what an input's own past leaves of it: as good as nothing, and little. */
  private static final double NOTHING = 0.03;

  private static final double LITTLE = 0.3;

  /** A test signal that is drawn anew for each row is left whole by its own past. */
  private static final double WHITE = 0.85;

  /** Steps and a PRBS change in fewer rows than this share, and a controller's output in more. */
  private static final double ALWAYS_CHANGING = 0.7;

  /** A copy differs from its source by less than this share, which allows for rounding. */
  private static final double COPY = 0.01;

  private static final int LONGEST_WINDOW = 24;

  /** A smooth input may lack its highest frequencies, but must fill this share of a window. */
  private static final double LEAST_ORDER = 0.75;

  private final Lags lags;
  private final Excerpt excerpt;
  private final Judgement.Context context;

  InputOrigin(Lags lags, Excerpt excerpt, Judgement.Context context) {
    this.lags = lags;
    this.excerpt = excerpt;
    this.context = context;
  }

  List<Finding> findings() {
    return excerpt.inputs.stream()
        .flatMap(input -> fromOtherSignals(input).or(() -> tooRegular(input)).stream())
        .toList();
  }

  /** Finds outputs that repeat an input. A plant that settles within a row looks the same. */
  List<Finding> copies() {
    List<Finding> findings = new ArrayList<>();
    for (int output : excerpt.outputs) {
      double[] now = lags.at(output, 0);
      for (int input : excerpt.inputs) {
        if (lags.explain(now, List.of(lags.of(input, 0, 0))).left(0) < COPY * lags.size(now)) {
          findings.add(
              new Finding(
                  Cause.COPY,
                  output,
                  "output %s is a scaled copy of input %s, and shows no dynamics; check that its column is a measurement, or sample faster"
                      .formatted(name(output), name(input))));
        }
      }
    }
    return findings;
  }

  private Optional<Finding> tooRegular(int input) {
    List<double[]> window =
        lags.of(input, 0, Math.min(LONGEST_WINDOW, lags.shape.depth() + lags.shape.past()) - 1);
    List<double[]> components = principalComponents(window);
    double[] sizes = components.stream().mapToDouble(lags::size).toArray();
    double resolution = excerpt.resolution(input);
    // A value that is held is rounded once.
    double rounding = resolution * Math.sqrt(excerpt.changing(input) / 12);
    int order = (int) Arrays.stream(sizes).filter(size -> size > ROUNDING * rounding).count();
    if (resolution < 1 / FEWEST_STEPS && order < LEAST_ORDER * sizes.length) {
      return Optional.of(tooRegular(input, order, "rounding"));
    }
    for (order = (int) (LEAST_ORDER * sizes.length) - 1; order > 0; order--) {
      if (sizes[order - 1] > GAP * sizes[order]) {
        List<double[]> known = new ArrayList<>(lags.of(excerpt.outputs, 1, lags.outputLags));
        known.addAll(lags.of(others(input), 0, lags.shape.past()));
        known.addAll(components.subList(0, order));
        // One strong component is only a level, as of steps, and the rest is no floor.
        boolean isFloor = sizes[order] < GAP * sizes[sizes.length - 1];
        boolean isNoise = isFloor && !movesAnOutput(known, components.subList(order, sizes.length));
        return isNoise ? Optional.of(tooRegular(input, order, "noise")) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Finding tooRegular(int input, int order, String floor) {
    return new Finding(
        Cause.TOO_REGULAR,
        input,
        "input %s is too regular: above its %s it is persistently exciting of order %d only; excite it with noise or a PRBS"
            .formatted(name(input), floor, order));
  }

  private Optional<Finding> fromOtherSignals(int input) {
    int reach = lags.outputLags;
    List<Integer> earlier = excerpt.inputs.stream().filter(other -> other < input).toList();
    Explained steps =
        lags.explain(
            lags.at(input, 0),
            List.of(
                lags.of(input, 1, reach),
                lags.of(others(input), 1, reach),
                lags.of(excerpt.outputs, 1, reach),
                lags.of(earlier, 0, 0)));
    double own = steps.left(0);
    boolean isFlat = own < ROUNDING * excerpt.resolution(input) && own < NOTHING;
    if (isFlat) {
      return Optional.empty();
    }
    if (steps.left(3) < NOTHING * own
        || (steps.left(3) < LITTLE * own && !restMovesAnOutput(input))) {
      return Optional.of(
          steps.left(2) < LITTLE * steps.left(1) ? feedback(input) : collinear(input));
    }
    return context.outputsFollow() || excerpt.changing(input) < ALWAYS_CHANGING
        ? Optional.empty()
        : withinARow(input, own);
  }

  // The input's older values stand in for the controller's state.
  private boolean restMovesAnOutput(int input) {
    int recent = Math.min(lags.shape.past(), lags.outputLags - 1);
    List<double[]> known = new ArrayList<>(lags.of(excerpt.outputs, 1, lags.outputLags));
    known.addAll(lags.of(others(input), 0, 2 * lags.outputLags));
    known.addAll(lags.of(input, recent + 1, 2 * lags.outputLags));
    return movesAnOutput(known, lags.of(input, 0, recent));
  }

  /**
   * A controller that acts within the row looks like a plant with no lag, which is not sure from
   * data alone. Plants lag, so three laws that do not are tried: P, PI and a filtered P.
   */
  private Optional<Finding> withinARow(int input, double own) {
    double[] now = lags.at(input, 0);
    double[] before = lags.at(input, 1);
    double[] change = IntStream.range(0, now.length).mapToDouble(i -> now[i] - before[i]).toArray();
    boolean isWhite = own > WHITE * lags.size(now);
    for (int output : excerpt.outputs) {
      double[] measured = lags.at(output, 0);
      List<Explained> laws = new ArrayList<>();
      laws.add(lags.explain(now, List.of(List.of(measured))));
      laws.add(lags.explain(change, List.of(List.of(lags.at(output, 1), measured))));
      if (lags.explain(now, List.of(List.of(measured, before))).lastCoefficient() > 0) {
        laws.add(lags.explain(now, List.of(List.of(before, measured))));
      }
      for (Explained law : laws) {
        // Feedback is mostly negative, and its output mostly coloured.
        int signs = (law.lastCoefficient() < 0 ? 1 : 0) + (isWhite ? 0 : 1);
        if (law.left(0) < own * List.of(0.0, NOTHING, LITTLE / 2).get(signs)) {
          return Optional.of(withinARow(input, name(output)));
        }
      }
    }
    boolean isStateFeedback =
        !isWhite
            && excerpt.outputs.size() <= excerpt.inputs.size()
            && lags.explain(now, List.of(lags.of(excerpt.outputs, 0, 0))).left(0)
                < NOTHING * own / 3;
    return isStateFeedback ? Optional.of(withinARow(input, "the outputs")) : Optional.empty();
  }

  private Finding withinARow(int input, String source) {
    return new Finding(
        Cause.FEEDBACK,
        input,
        ("input %s follows from %s in the same row, as under feedback without a test signal, or if both"
                + " columns measure one thing; add noise or a PRBS to %1$s, and record again")
            .formatted(name(input), source));
  }

  private Finding feedback(int input) {
    return new Finding(
        Cause.FEEDBACK,
        input,
        ("input %s follows from earlier outputs: that is feedback without a test signal, and the data"
                + " shows the controller, not the plant; add noise or a PRBS to %1$s, and record again")
            .formatted(name(input)));
  }

  private Finding collinear(int input) {
    return new Finding(
        Cause.COLLINEAR,
        input,
        "input %s follows from %s but for noise and rounding; give each input a test signal of its own"
            .formatted(
                name(input),
                others(input).stream().map(this::name).collect(Collectors.joining(" and "))));
  }

  private boolean movesAnOutput(List<double[]> known, List<double[]> added) {
    return lags.explain(lags.of(excerpt.outputs, 0, 0), List.of(known, added)).stream()
        .anyMatch(output -> output.gains(0, 1));
  }

  // The columns U·Σ of a singular value decomposition, largest first.
  private static List<double[]> principalComponents(List<double[]> columns) {
    DMatrixRMaj rows = new DMatrixRMaj(columns.toArray(double[][]::new));
    var svd = DecompositionFactory_DDRM.svd(true, false, true);
    if (!svd.decompose(rows.copy())) {
      throw new ArithmeticException("the singular value decomposition did not converge");
    }
    return Stream.of(Matrices.rows(Matrices.times(svd.getU(null, true), rows)))
        .sorted(Comparator.comparingDouble(each -> -Kernels.dot(each, each, each.length)))
        .toList();
  }

  private List<Integer> others(int input) {
    return excerpt.inputs.stream().filter(other -> other != input).toList();
  }

  private String name(int signal) {
    return context.names().get(signal);
  }
}
