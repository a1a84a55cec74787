package org.deepc.controller.circuit;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUTS;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.deepc.api.control.Interval;
import org.deepc.api.data.Segment;
import org.jspecify.annotations.Nullable;

/** The {@link Circuit} that explains one recording of a converter best. Values are per unit. */
public final class CircuitFit {
  /** Every choice of inputs that may be negated together with their own outputs. */
  private static final List<List<Integer>> PAIRS =
      List.of(
          List.of(D_OMEGA),
          List.of(ID_REF),
          List.of(IQ_REF),
          List.of(D_OMEGA, ID_REF),
          List.of(D_OMEGA, IQ_REF),
          List.of(ID_REF, IQ_REF),
          List.of(D_OMEGA, ID_REF, IQ_REF));

  /** A fit finds more easily that there is no series capacitor than that there is one. */
  private static final double FIRST_COMPENSATION = 0.25;

  private static final Interval USUAL_CAPACITANCE = new Interval(0.024, 0.072);
  private static final Interval USUAL_MODULATOR_DELAY = new Interval(0.025, 0.08);
  private static final double[] OTHER_CAPACITANCES = {0.03, 0.04, 0.055};

  /** Behind this inductance the converter is a source of current, and shows no filter. */
  private static final double CURRENT_SOURCE = 1;

  /** Other signs are worth a whole fit if they leave this share of the misfit from the start. */
  private static final double PROMISING = 0.9;

  /** So many steps of a fit show which of several starts is best. */
  private static final int TELLING_STEPS = 2;

  /** On a weak grid the step with which a recording starts rings for so many more rows. */
  private static final int RINGING_ROWS = 60;

  /** Below this current, the mean powers say little of the voltage. */
  private static final double TELLING_CURRENT = 0.09;

  /**
   * The fit to a recording whose signs were changed.
   *
   * @param pairs the inputs that were negated, each with the output of its own index
   * @param misfit what that fit leaves
   * @param share the same, as a share of the least that a circuit leaves of the signs as recorded
   */
  public record OtherSigns(List<Integer> pairs, double misfit, double share) {}

  /**
   * What the circuit leaves of a stretch of the recording, harmonics apart.
   *
   * @param firstRow where that starts, from 0
   * @param errors of the outputs, and of Vd if it was recorded
   */
  public record Unexplained(int firstRow, Segment errors) {
    /** Returns the same for a recording that follows so many other rows. */
    public Unexplained after(int rows) {
      return new Unexplained(rows + firstRow, errors);
    }
  }

  private final int longestDelay;
  private final Guess rough;
  private final Guess best;
  private @Nullable Guess refined;

  private CircuitFit(Excerpt rows, int longestDelay, double voltageInVq) {
    this.longestDelay = longestDelay;
    rough = Guess.rough(rows, longestDelay, voltageInVq);
    best =
        withoutAlias(
            Guess.best(
                Stream.concat(Stream.of(rough), rough.sooner().stream())
                    .map(CircuitFit::converged)));
  }

  /** The samples show the filter's resonance folded, so odd values may be those of its alias. */
  private Guess withoutAlias(Guess found) {
    boolean usual =
        USUAL_CAPACITANCE.contains(found.circuit.get(Unknown.CAPACITANCE))
            && USUAL_MODULATOR_DELAY.contains(found.circuit.get(Unknown.MODULATOR_DELAY));
    if (usual || found.circuit.get(Unknown.BRIDGE_INDUCTANCE) > CURRENT_SOURCE) {
      return found;
    }
    Guess other =
        Guess.best(
            DoubleStream.of(OTHER_CAPACITANCES)
                .mapToObj(value -> found.afresh().with(Unknown.CAPACITANCE, value))
                .map(start -> start.improved(TELLING_STEPS)));
    return Guess.best(Stream.of(found, converged(other)));
  }

  /** A fit may stop at a series capacitor that is not there, so it then also starts without one. */
  private static Guess converged(Guess start) {
    Guess found = start.with(Unknown.COMPENSATION, FIRST_COMPENSATION).converged();
    return found.circuit.hasCapacitor() ? Guess.best(Stream.of(found, start.converged())) : found;
  }

  /**
   * Fits a circuit, unless the rows are too few.
   *
   * @param centred the rows less their mean, which may have Vd as one more output
   * @param mean the mean inputs and then the mean outputs
   * @param radians by which the grid turns in a period
   * @param longestDelay the most periods by which the moves may be late
   */
  public static Optional<CircuitFit> of(
      List<Segment> centred, double[] mean, double radians, int longestDelay) {
    return Excerpt.of(centred, mean, radians).map(rows -> new CircuitFit(rows, longestDelay, 1));
  }

  /** Returns the size of what neither the circuit nor its earlier errors predict. */
  public double misfit() {
    return best.misfitOfOutputs();
  }

  /** Fits again from a wrong scale of Vq, which a fit from the right one may not find. */
  public Stream<CircuitFit> fromOtherScales() {
    return DoubleStream.of(Math.sqrt(0.5), Math.sqrt(2))
        .mapToObj(scale -> new CircuitFit(best.rows, longestDelay, scale));
  }

  /** Returns the other signs that fit best. Unless it is thorough, it tries promising ones only. */
  public Optional<OtherSigns> otherSigns(boolean thorough) {
    return PAIRS.stream()
        .filter(pairs -> thorough || isPromising(best.rows.negated(pairs)))
        .map(this::withNegated)
        .min(Comparator.comparingDouble(OtherSigns::misfit));
  }

  private boolean isPromising(Excerpt negated) {
    Guess same = best.on(negated);
    double share =
        Math.min(same.misfit() / best.misfit(), rough.on(negated).misfit() / rough.misfit());
    return share < PROMISING || (share < 1 && same.converged().misfit() < best.misfit());
  }

  private OtherSigns withNegated(List<Integer> pairs) {
    Excerpt negated = best.rows.negated(pairs);
    Guess same = best.on(negated);
    Guess other =
        Guess.best(Stream.of(same.converged(), new CircuitFit(negated, longestDelay, 1).best));
    // That search may only have found a better circuit, which would suit the recorded signs too.
    double own = Math.min(best.misfit(), other.on(best.rows).converged().misfit());
    return new OtherSigns(pairs, other.misfitOfOutputs(), other.misfit() / own);
  }

  /** Returns the terminal voltage as an output's response shows it. */
  public double voltageIn(int output) {
    return best.circuit.get(Unknown.VOLTAGES.get(output));
  }

  /** Returns the standard error of that for each output. It takes some time. */
  public double[] errorsOfVoltages() {
    return best.errorsOf(Unknown.VOLTAGES);
  }

  /** Returns the terminal voltage, from the mean powers and currents where they tell it. */
  public double voltage() {
    double[] mean = operatingPoint();
    double current = Math.hypot(mean[ID_REF], mean[IQ_REF]);
    return current > TELLING_CURRENT
        ? Math.hypot(mean[INPUTS + P], mean[INPUTS + Q]) / current
        : Math.max(voltageIn(P), voltageIn(Q));
  }

  /** Returns the line's reactance, less that of its series capacitor. */
  public double reactance() {
    return best.circuit.reactance();
  }

  /** Returns the mean inputs and then the mean outputs. */
  private double[] operatingPoint() {
    return best.rows.mean();
  }

  private Guess refined() {
    if (refined == null) {
      refined = Refinement.of(best);
    }
    return refined;
  }

  /** Returns what it leaves of the longest piece, once the recording's own first step has died. */
  public Unexplained unexplained() {
    Guess whole = refined();
    int ringing = Math.min(RINGING_ROWS, whole.errorsOfLongest(0).rows() - 1);
    return new Unexplained(
        whole.rows.firstRow + Excerpt.SETTLING_ROWS + ringing,
        Harmonics.remove(whole.errorsOfLongest(ringing), Harmonics.ALL_ORDERS, whole.rows.turn()));
  }

  /** Returns the circuit at the recorded point. */
  public FittedConverter converter() {
    double[] mean = Arrays.copyOf(operatingPoint(), INPUTS + Circuit.VD + 1);
    if (operatingPoint().length < mean.length) {
      mean[INPUTS + Circuit.VD] = voltage();
    }
    Guess whole = refined();
    return new FittedConverter(
        whole.circuit,
        mean,
        whole.rows.meansOf(whole.circuit),
        new Noise(whole.errorsOfLongest(0), whole.noise(), whole.rows.turn()),
        whole.rows.longestPiece());
  }
}
