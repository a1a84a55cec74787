package org.deepc.controller;

import static org.deepc.controller.Rehearsal.NEEDED;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.deepc.api.config.Durations;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.control.Stability;
import org.deepc.api.control.StateSpace;
import org.deepc.common.Text;
import org.deepc.controller.circuit.FittedConverter;
import org.deepc.controller.circuit.FittedPlant;
import org.deepc.engine.linear.Complex;
import org.deepc.engine.linear.LinearSystem;
import org.deepc.engine.linear.Margins;
import org.jspecify.annotations.Nullable;

/**
 * Tells how far a law is from oscillating on the recorded plant, and whether that is enough. The
 * margins come from a {@link Rehearsal} of the whole cycle, and where there can be none from the
 * linear {@link ClosedLoop}.
 */
final class LoopAnalysis {
  /** On a strained converter a law needs only this share of the PLL's margins, if that is less. */
  private static final double SHARE_OF_PLL = 0.5;

  /**
   * A law that was recorded at more current than this, per unit, is tried at no load too. Less is
   * taken for the offset that an idle converter gets while it records.
   */
  private static final double LIGHT_CURRENT = 0.3;

  /** The share of a linear margin that is reported, since that loop leaves much out. */
  private static final double TRUSTED = 0.7;

  /** No linear model vouches for a larger factor, or for more periods of delay. */
  private static final double LARGEST = 100;

  /** A mode that adds less than this to every frequency response is not worth naming. */
  private static final double LEAST_PEAK = 0.2;

  private final ModelRequest request;
  private final double period;
  private final Optional<FittedConverter> circuit;
  private final double shortCircuitRatio;

  /** The unit's state, if it is known and the unit is still at the recorded load. */
  private final Optional<CycleState> unitState;

  private @Nullable Rehearsal asUnitIs;
  private @Nullable Rehearsal asRecorded;
  private @Nullable Rehearsal atNoLoad;

  /** Prepares for any number of laws, with the physics of the latest recording if it has any. */
  LoopAnalysis(ModelRequest request, Optional<Physics> physics) {
    this.request = request;
    period = Durations.seconds(request.period());
    circuit = physics.flatMap(Physics::converter).filter(fit -> request.cycle().isPresent());
    shortCircuitRatio = physics.map(Physics::shortCircuitRatio).orElse(Double.NaN);
    unitState =
        request
            .cycle()
            .flatMap(CycleRig::unitState)
            .filter(
                state ->
                    circuit.stream()
                        .anyMatch(fit -> fit.runsAt(state) || withoutOffset(fit).runsAt(state)));
  }

  /** Analyses a law without limits. A loop that does not plan every period has no matrices. */
  Optional<Stability> of(ModelLaw law, StateSpace plant) {
    if (law.planning().controlHorizon() > 1) {
      return rehearse(law)
          .map(
              margins ->
                  stability(
                      margins, true, plant, Optional.empty(), new Complex(Double.NaN, Double.NaN)));
    }
    StateSpace matrices = ClosedLoop.matrices(law, plant);
    LinearSystem loop = LinearSystem.of(matrices);
    List<Complex> poles = loop.poles();
    Optional<Margins> rehearsed = areStable(poles) ? rehearse(law) : Optional.empty();
    return Optional.of(
        stability(
            rehearsed.orElseGet(() -> trusted(Margins.of(loop.last(plant.inputs()), poles))),
            rehearsed.isPresent(),
            plant,
            Optional.of(matrices),
            loop.leastDamped(poles, LEAST_PEAK).orElse(Complex.ZERO)));
  }

  /** The PLL might take over from a model that is unstable by itself, and so hide that. */
  private static boolean areStable(List<Complex> poles) {
    return poles.stream().allMatch(pole -> pole.abs() < 1);
  }

  /** Returns in words what a law's loop lacks, if anything. A few trials clear most laws. */
  Optional<String> shortage(ModelLaw law, StateSpace plant) {
    if (circuit.isPresent()
        && (law.planning().controlHorizon() > 1
            || areStable(LinearSystem.of(ClosedLoop.matrices(law, plant)).poles()))
        && asUnitIs().holds(Optional.of(law), 1, 0)
        && asUnitIs().has(Optional.of(law), NEEDED)) {
      return shortageElsewhere(law, true);
    }
    return of(law, plant)
        .flatMap(
            loop ->
                reaches(loop, NEEDED) || (loop.wholeCycle() && isExcused(law, loop))
                    ? shortageElsewhere(law, loop.wholeCycle())
                    : Optional.of(words(loop)));
  }

  private boolean isExcused(ModelLaw law, Stability loop) {
    return reaches(loop, neededNearLimit(asUnitIs())) || isLeftOut(asUnitIs(), law);
  }

  /** At a large angle the PLL may make every move, and only the trial at no load judges a law. */
  private boolean isLeftOut(Rehearsal trials, ModelLaw law) {
    return circuit.orElseThrow().isAtLargeAngle() && trials.leavesOut(law);
  }

  private Optional<String> shortageElsewhere(ModelLaw law, boolean wholeCycle) {
    // A restart builds the law again without the unit's state, and must not reject it then.
    if (wholeCycle && unitState.isPresent() && failsAsRecorded(Optional.of(law))) {
      return Optional.of("just after the recording");
    }
    return circuit
        .filter(fit -> fit.current() > LIGHT_CURRENT && failsAtNoLoad(Optional.of(law)))
        .map(fit -> "at no load");
  }

  private boolean failsAsRecorded(Optional<ModelLaw> law) {
    Rehearsal trials = asRecorded();
    return !trials.has(law, NEEDED)
        && !trials.has(law, neededNearLimit(trials))
        && trials.holds(Optional.empty(), 1, 0)
        && !isLeftOut(trials, law.orElseThrow());
  }

  /** The converter started at no load on a PLL, so a circuit that the PLL cannot hold is wrong. */
  private boolean failsAtNoLoad(Optional<ModelLaw> law) {
    if (atNoLoad == null) {
      atNoLoad = rehearsal(circuit.orElseThrow().unloaded(), Optional.empty());
    }
    return !(atNoLoad.holds(law, NEEDED.gain(), 0) && atNoLoad.holds(law, 1, NEEDED.delay()))
        && atNoLoad.holds(Optional.empty(), 1, 0);
  }

  /** Returns in words what a loop needs. */
  String needs() {
    return NEEDED.gain() + " and " + Text.number(1000 * NEEDED.delay() * period, 3) + " ms";
  }

  /** Returns a loop's margins in words. */
  static String words(Stability loop) {
    return loop.gainMargin() == 0
        ? "unstable"
        : String.format(
            Locale.ROOT,
            "gain margin %s, delay margin %s ms%s",
            Text.number(loop.gainMargin(), 2),
            Text.number(1000 * loop.delayMargin(), 2),
            loop.wholeCycle() ? "" : ", both of the linear loop alone");
  }

  private boolean reaches(Stability loop, Margins least) {
    return loop.gainMargin() >= least.gain() && loop.delayMargin() >= least.delay() * period;
  }

  /** Near a limit the PLL or that limit makes the moves, and no tuning has more margin. */
  private Margins neededNearLimit(Rehearsal trials) {
    if (!circuit.orElseThrow().isStrained() && !trials.isAtLimit()) {
      return NEEDED;
    }
    Margins pll = trials.ofPll();
    return new Margins(
        Math.min(NEEDED.gain(), 1 + SHARE_OF_PLL * (pll.gain() - 1)),
        Math.min(NEEDED.delay(), SHARE_OF_PLL * pll.delay()));
  }

  /** The PLL held the real converter, so a circuit that it cannot hold is wrong. */
  private Optional<Margins> rehearse(ModelLaw law) {
    return circuit
        .map(fit -> asUnitIs().margins(Optional.of(law)))
        .filter(margins -> margins.gain() > 0 || asUnitIs().ofPll().gain() > 0);
  }

  /** Returns the trials at the recorded load, in the unit's state if that is known. */
  private Rehearsal asUnitIs() {
    if (asUnitIs == null) {
      FittedConverter fit = circuit.orElseThrow();
      asUnitIs =
          unitState
              .map(state -> rehearsal(fit.runsAt(state) ? fit : withoutOffset(fit), unitState))
              .orElseGet(this::asRecorded);
    }
    return asUnitIs;
  }

  /** Returns the same in the state that the recording suggests. */
  private Rehearsal asRecorded() {
    if (asRecorded == null) {
      asRecorded = rehearsal(withoutOffset(circuit.orElseThrow()), Optional.empty());
    }
    return asRecorded;
  }

  private static FittedConverter withoutOffset(FittedConverter fit) {
    return fit.current() <= LIGHT_CURRENT && fit.delivers() ? fit.withoutActiveCurrent() : fit;
  }

  private Rehearsal rehearsal(FittedConverter fit, Optional<CycleState> known) {
    CycleRig rig = request.cycle().orElseThrow();
    Supplier<FittedPlant> plants = () -> new FittedPlant(fit, request.period(), rig.measuresVd());
    return new Rehearsal(rig, plants, known.orElseGet(() -> LikelyState.of(rig, plants)));
  }

  private static Margins trusted(Margins linear) {
    return new Margins(
        Math.min(LARGEST, Math.min(linear.gain(), 1 + TRUSTED * (linear.gain() - 1))),
        Math.min(LARGEST, TRUSTED * linear.delay()));
  }

  private Stability stability(
      Margins margins,
      boolean wholeCycle,
      StateSpace plant,
      Optional<StateSpace> loop,
      Complex mode) {
    return new Stability(
        margins.gain(),
        margins.delay() * period,
        wholeCycle,
        mode.damping(),
        mode.arg() / (2 * Math.PI * period),
        shortCircuitRatio,
        plant,
        loop);
  }
}
