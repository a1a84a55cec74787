package org.deepc.controller.circuit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.api.plant.Converter;
import org.deepc.engine.algebra.Kernels;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A circuit, how badly it explains some rows, and the way to a better one. That minimises the
 * {@link Whitening whitened} errors by the method of Levenberg and Marquardt.
 */
final class Guess {
  private static final List<Unknown> UNKNOWNS = List.of(Unknown.values());
  private static final int COUNT = UNKNOWNS.size();
  private static final int MOST_STEPS = 20;

  /** A step that lowers the misfit by less than this share is the last. */
  private static final double PROGRESS = 0.003;

  /** For the slopes, in spreads. */
  private static final double NUDGE = 1e-5;

  /** The weights on a step's length that are tried, from 1, until the misfit rises again. */
  private static final double CAUTION_FACTOR = 8;

  private static final double MOST_CAUTION = 1e5;

  final Excerpt rows;
  final Circuit circuit;
  final List<double[][]> errors;
  private final double[] spreads;
  private final int delay;
  private final boolean linear;
  private final Whitening whitening;

  private Guess(Excerpt rows, double[] spreads, int delay, boolean linear) {
    this.linear = linear;
    this.rows = rows;
    this.spreads = spreads;
    this.delay = delay;
    circuit = rows.circuit(spreads, delay, linear);
    errors = rows.errors(circuit);
    whitening = new Whitening(errors);
  }

  /** Tries a few values of what matters most, with moves that are up to so many periods late. */
  static Guess rough(Excerpt rows, int longestDelay, double voltageInVq) {
    double[] start = new double[COUNT];
    start[Unknown.VOLTAGE_IN_VQ.ordinal()] = Unknown.VOLTAGE_IN_VQ.spreadsTo(voltageInVq);
    return best(IntStream.rangeClosed(0, longestDelay)
            .mapToObj(delay -> new Guess(rows, start, delay, true)))
        .orWith(Unknown.LINE_REACTANCE, 0.06, 0.12, 0.45, 0.8)
        .orWith(Unknown.AVERAGING, 1)
        .orWith(Unknown.BANDWIDTH, 4, 8.5)
        .orWith(Unknown.CAPACITANCE, 0.026, 0.032, 0.05, 0.062, 0.078);
  }

  static Guess best(Stream<Guess> guesses) {
    return guesses.min(Comparator.comparingDouble(Guess::misfit)).orElseThrow();
  }

  Guess orWith(Unknown unknown, double... values) {
    return best(
        Stream.concat(
            Stream.of(this), DoubleStream.of(values).mapToObj(value -> with(unknown, value))));
  }

  Guess with(Unknown unknown, double value) {
    double[] changed = spreads.clone();
    changed[unknown.ordinal()] = unknown.spreadsTo(value);
    return new Guess(rows, changed, delay, linear);
  }

  /** Returns the usual values for moves that come a period sooner and outputs that lag instead. */
  Optional<Guess> sooner() {
    return delay == 0
        ? Optional.empty()
        : Optional.of(
            new Guess(rows, new double[COUNT], delay - 1, true)
                .with(Unknown.AVERAGING, 1)
                .with(Unknown.LINE_REACTANCE, circuit.get(Unknown.LINE_REACTANCE)));
  }

  /** Returns the usual values, but for the delay and the line. */
  Guess afresh() {
    return new Guess(rows, new double[COUNT], delay, true)
        .with(Unknown.LINE_REACTANCE, circuit.get(Unknown.LINE_REACTANCE))
        .orWith(Unknown.AVERAGING, 1);
  }

  /** Returns the same values in the nonlinear equations, with this limit of the bridge. */
  Guess nonlinear(double bridgeVoltage) {
    double[] changed = spreads.clone();
    changed[Unknown.BRIDGE_VOLTAGE.ordinal()] = Unknown.BRIDGE_VOLTAGE.spreadsTo(bridgeVoltage);
    return new Guess(rows.longest(), changed, delay, false);
  }

  /** Returns the same values as a guess for other rows. */
  Guess on(Excerpt others) {
    return new Guess(others, spreads, delay, linear);
  }

  /** Returns the size of what neither the circuit nor its earlier errors predict, per unit. */
  double misfit() {
    return whitening.size();
  }

  /** Returns the same without Vd, which other models of the rows leave out. */
  double misfitOfOutputs() {
    return whitening.size(Converter.OUTPUTS);
  }

  /** Returns the standard deviation of each output's noise, per unit. */
  double[] noise() {
    return whitening.sizes();
  }

  /** Returns the errors of the longest piece, but for so many first rows. */
  Segment errorsOfLongest(int from) {
    double[][] piece = errors.get(0);
    double[] values = new double[piece.length * piece[0].length];
    Arrays.setAll(values, i -> piece[i % piece.length][i / piece.length]);
    return new Segment(piece.length, values, from, piece[0].length);
  }

  /** Returns the best guess nearby. */
  Guess converged() {
    return improved(MOST_STEPS);
  }

  /** Returns the guess that at most so many steps lead to. */
  Guess improved(int steps) {
    Guess guess = this;
    for (int step = 0; step < steps; step++) {
      double before = guess.misfit();
      guess = guess.improved();
      if (guess.misfit() >= (1 - PROGRESS) * before) {
        break;
      }
    }
    return guess;
  }

  private Guess improved() {
    double[] white = whitening.apply(errors);
    double[][] slopes = slopes(UNKNOWNS, whitening::apply);
    double[] downhill = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      // An unknown's distance from its usual value counts as one more error.
      downhill[i] = -Kernels.dot(slopes[i], white, white.length) - spreads[i];
      double onward = spreads[i] + Math.signum(downhill[i]) * NUDGE;
      if (UNKNOWNS.get(i).possible(onward) != onward || !UNKNOWNS.get(i).countsIf(linear)) {
        Arrays.fill(slopes[i], 0);
        downhill[i] = 0;
      }
    }
    DMatrixRMaj gram = gram(slopes);
    Guess found = this;
    for (double caution = 1; caution < MOST_CAUTION; caution *= CAUTION_FACTOR) {
      double[] step = solve(gram, caution, downhill);
      Arrays.setAll(step, i -> UNKNOWNS.get(i).possible(spreads[i] + step[i]));
      Guess tried = new Guess(rows, step, delay, linear);
      if (tried.misfit() < found.misfit()) {
        found = tried;
      } else if (found.misfit() < misfit()) {
        break;
      }
    }
    return found;
  }

  /** Returns the standard error of each of these unknowns. */
  double[] errorsOf(List<Unknown> unknowns) {
    DMatrixRMaj gram = gram(slopes(UNKNOWNS, whitening::apply));
    double[] found = new double[unknowns.size()];
    for (int i = 0; i < found.length; i++) {
      Unknown unknown = unknowns.get(i);
      int index = unknown.ordinal();
      double[] unit = new double[COUNT];
      unit[index] = 1;
      double further = spreads[index] + Math.sqrt(solve(gram, 1, unit)[index]);
      found[i] = unknown.at(further) - circuit.get(unknown);
    }
    return found;
  }

  /** Returns the guess whose plain errors are least, for unknowns that act on them linearly. */
  Guess withLeastErrors(List<Unknown> unknowns) {
    double[] plain = plain(errors);
    double[][] slopes = slopes(unknowns, this::plain);
    double[] downhill = new double[slopes.length];
    Arrays.setAll(
        downhill,
        i -> -Kernels.dot(slopes[i], plain, plain.length) - spreads[unknowns.get(i).ordinal()]);
    double[] step = solve(gram(slopes), 1, downhill);
    double[] changed = spreads.clone();
    for (int i = 0; i < step.length; i++) {
      changed[unknowns.get(i).ordinal()] += step[i];
    }
    return new Guess(rows, changed, delay, linear);
  }

  /** Returns errors as one vector, in units of the misfit. */
  private double[] plain(List<double[][]> pieces) {
    double size = misfit();
    return pieces.stream()
        .flatMap(Stream::of)
        .flatMapToDouble(DoubleStream::of)
        .map(error -> error / size)
        .toArray();
  }

  /** Returns how each of these unknowns moves the filtered errors. */
  private double[][] slopes(List<Unknown> unknowns, Function<List<double[][]>, double[]> filter) {
    double[] before = filter.apply(errors);
    double[][] slopes = new double[unknowns.size()][];
    for (int i = 0; i < slopes.length; i++) {
      double[] nudged = spreads.clone();
      nudged[unknowns.get(i).ordinal()] += NUDGE;
      double[] slope =
          unknowns.get(i).countsIf(linear)
              ? filter.apply(rows.errors(rows.circuit(nudged, delay, linear)))
              : before.clone();
      Arrays.setAll(slope, row -> (slope[row] - before[row]) / NUDGE);
      slopes[i] = slope;
    }
    return slopes;
  }

  private static DMatrixRMaj gram(double[][] slopes) {
    double[][] gram = new double[slopes.length][slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      Kernels.multiply(slopes, slopes[i], gram[i], 0, i + 1);
      for (int j = 0; j < i; j++) {
        gram[j][i] = gram[i][j];
      }
    }
    return new DMatrixRMaj(gram);
  }

  /** Returns the x of (gram + ridge·I)·x = b. */
  private static double[] solve(DMatrixRMaj gram, double ridge, double[] b) {
    DMatrixRMaj sum = gram.copy();
    CommonOps_DDRM.addEquals(sum, ridge, CommonOps_DDRM.identity(b.length));
    DMatrixRMaj x = new DMatrixRMaj(b.length, 1);
    CommonOps_DDRM.solve(sum, new DMatrixRMaj(b), x);
    return x.data;
  }
}
