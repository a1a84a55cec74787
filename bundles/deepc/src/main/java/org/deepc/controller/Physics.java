package org.deepc.controller;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.INPUT_NAMES;
import static org.deepc.api.plant.Converter.OUTPUTS;
import static org.deepc.api.plant.Converter.OUTPUT_NAMES;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.controller.circuit.CircuitFit;
import org.deepc.controller.circuit.CircuitFit.OtherSigns;
import org.deepc.controller.circuit.CircuitFit.Unexplained;
import org.deepc.controller.circuit.FittedConverter;

/**
 * Holds one recording against a converter's circuit, which shows the faults that are too fine for
 * {@link Wiring}. Vq's answer to the frame's angle, and each power's to its current, is the
 * terminal voltage, so the three must agree whatever that is. And an output that is negated
 * together with its input keeps its gain, but no longer fits the other signals.
 */
final class Physics {
  /** A circuit explains a recording if it leaves at most this many times what any model does. */
  private static final double EXPLAINED = 1.3;

  /** It does not if slow changes show a reactance of this many times its own. */
  private static final double MISSED_REACTANCE = 1.4;

  /** No recording resolves a smaller reactance, per unit. */
  private static final double STIFFEST = 0.02;

  /** Other signs must leave less than this share of the misfit, and the next if none explain it. */
  private static final double BETTER = 0.96;

  private static final double FAR_BETTER = 0.8;

  /** The factors by which an output may show more voltage than the others, and less. */
  private static final double STRONGER = 1.18;

  private static final double WEAKER = 1.3;

  /** A terminal voltage is within this factor of 1. */
  private static final double USUAL = 1.25;

  /** How many standard errors it must lie beyond those. */
  private static final double CERTAIN = 2;

  /** If the grid turns by more radians in a period, a circuit and its mirror image fit alike. */
  private static final double LARGEST_TURN = 1;

  private final Optional<CircuitFit> fit;
  private final Optional<StaticGains> gains;
  private final Optional<FittedConverter> converter;
  private final double explained;
  private final RecordedRows recording;
  private final double radians;
  private final int past;

  /** Fits the circuit, for a grid that turns so far in a period and a delay of up to T_ini. */
  Physics(RecordedRows recording, double radians, int past) {
    this.recording = recording;
    this.radians = radians;
    this.past = past;
    RecordedRows whole = recording.withVd();
    fit = CircuitFit.of(whole.centred(), whole.operatingPoint(), radians, past);
    gains = gainsIfTurnedBy(D_OMEGA);
    explained = fit.isEmpty() ? 0 : EXPLAINED * noise(new OneStepModel(recording, past));
    converter = circuit().map(CircuitFit::converter);
  }

  private Optional<StaticGains> gainsIfTurnedBy(int input) {
    return StaticGains.of(recording.centred(), radians, past, input);
  }

  private static double noise(OneStepModel model) {
    return Math.cbrt(
        IntStream.range(0, OUTPUTS).mapToDouble(model::noise).reduce(1, (a, b) -> a * b));
  }

  /** Returns the circuit, if it explains the recording. */
  private Optional<CircuitFit> circuit() {
    return fit.filter(this::explains);
  }

  private boolean explains(CircuitFit circuit) {
    return circuit.misfit() < explained && gains.stream().allMatch(slow -> agree(circuit, slow));
  }

  /** Returns the converter as that circuit shows it. */
  Optional<FittedConverter> converter() {
    return converter;
  }

  /** Returns what that circuit leaves of the recording. */
  Optional<Unexplained> unexplained() {
    return circuit().map(CircuitFit::unexplained);
  }

  /** Returns whether the circuit shows each output to answer its input as a converter's does. */
  private boolean showsUsualGains() {
    return circuit().stream()
        .anyMatch(
            each ->
                IntStream.range(0, OUTPUTS)
                    .mapToDouble(each::voltageIn)
                    .allMatch(voltage -> voltage > 1 / USUAL && voltage < USUAL));
  }

  /** The quick answers weigh most in a fit, so the slow ones, as of a neighbour, may be missed. */
  private static boolean agree(CircuitFit circuit, StaticGains slow) {
    return slow.reactance() - CERTAIN * slow.error(VQ, ID_REF)
        < MISSED_REACTANCE * circuit.reactance();
  }

  /** Returns the grid's short-circuit ratio, or NaN if the rows are too poor. */
  double shortCircuitRatio() {
    return circuit()
        .map(CircuitFit::reactance)
        .or(() -> gains.map(StaticGains::reactance))
        .map(reactance -> 1 / Math.max(STIFFEST, reactance))
        .orElse(Double.NaN);
  }

  /** Rejects a recording that no converter gives. The check that names a fault best goes first. */
  void require() throws ModelRejectedException {
    if (gains.isPresent()) {
      Wiring wiring = new Wiring(gains.get(), recording.operatingPoint(), !showsUsualGains());
      wiring.requireColumnsAndSigns(this::gainsIfTurnedBy);
      if (wiring.mayMislead()) {
        requireCircuit();
        wiring.requireSizes();
        return;
      }
      wiring.requireSizes();
    }
    requireCircuit();
  }

  /** Rejects signs that only negated fit a circuit. Other rows may well look disturbed. */
  void requireSigns() throws ModelRejectedException {
    Optional<OtherSigns> signs =
        fit.filter(each -> radians <= LARGEST_TURN)
            .flatMap(each -> each.otherSigns(circuit().isEmpty()))
            .filter(other -> other.share() < (other.misfit() < explained ? BETTER : FAR_BETTER));
    if (signs.isPresent()) {
      throw wrongSigns(signs.get().pairs());
    }
  }

  private void requireCircuit() throws ModelRejectedException {
    requireSigns();
    Optional<CircuitFit> scaled =
        circuit()
            .or(
                () ->
                    fit.flatMap(poor -> poor.fromOtherScales().filter(this::explains).findFirst()));
    if (scaled.isPresent()) {
      requireScales(scaled.get());
    }
  }

  private static ModelRejectedException wrongSigns(List<Integer> pairs) {
    List<String> signals =
        Stream.of(INPUT_NAMES, OUTPUT_NAMES)
            .flatMap(names -> pairs.stream().map(names::get))
            .toList();
    return new ModelRejectedException(
        "%s %s have the wrong sign: only negated do they fit a converter whose currents count towards the grid, with q ahead of d; %s"
            .formatted(
                Wiring.listed(signals, "and"),
                pairs.size() == 1 ? "both" : "all",
                Wiring.negate(signals, "and")));
  }

  private static void requireScales(CircuitFit circuit) throws ModelRejectedException {
    double inVq = circuit.voltageIn(VQ);
    double inP = circuit.voltageIn(P);
    double inQ = circuit.voltageIn(Q);
    // A bridge at its limit weakens the powers' answers, P's most of all, but hardly their means.
    double inPowers = Math.max(Math.max(inP, inQ), circuit.voltage());
    if (exceeds(circuit, P, inP - STRONGER * Math.max(inVq, inQ))) {
      throw Wiring.wrongScale(P, inP / inVq);
    }
    if (exceeds(
        circuit,
        Q,
        Math.max(inQ - STRONGER * Math.max(inVq, inP), Math.min(inVq, inP) / WEAKER - inQ))) {
      throw Wiring.wrongScale(Q, inQ / inVq);
    }
    if (exceeds(circuit, VQ, Math.max(inVq - STRONGER * inPowers, inPowers / WEAKER - inVq))) {
      // The voltage is near 1, so the side that is further from that is at fault.
      throw Math.abs(Math.log(inVq)) > Math.abs(Math.log(inPowers))
          ? Wiring.wrongScale(VQ, inVq / inPowers)
          : Wiring.wrongScaleOfBothPowers(inPowers / inVq);
    }
  }

  /** Returns whether an output's distance beyond its bounds is more than chance. */
  private static boolean exceeds(CircuitFit circuit, int output, double beyond) {
    return beyond > 0 && beyond > CERTAIN * circuit.errorsOfVoltages()[output];
  }
}
