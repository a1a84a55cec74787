package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;

import java.util.Arrays;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The control law of a unit that has its plant: it judges each period, and has the next move made
 * by ride-through, the model, the experiment or the PLL, in that order of right.
 */
final class Regulator {
  /** The most periods that the model and the experiment are told of after a gap. */
  private static final int LONGEST_GAP = 50;

  /** Whether the setpoints apply. */
  private enum Power {
    /** They do. */
    DELIVERED,
    /** No current flows until the frame is locked again. */
    RESYNCHRONISING,
    /** No current flows until the trip is reset: the grid could not take it. */
    WITHHELD
  }

  private final ModeSwitch mode;
  private final References references;
  private final ModelRunner model;
  private final CycleLog log;
  private final Protection protection;
  private final RideThrough rideThrough;
  private final PllController pll;
  private final Droops droops;
  private final FrequencyMeter frequency;
  private final VoltageMeter voltage = new VoltageMeter();
  private final double[] wanted = new double[Converter.INPUTS];
  private final double[] move = new double[Converter.INPUTS];
  private final double[] allowed = new double[Converter.OUTPUTS];
  private Mode movedIn = Mode.OFFLINE;
  private boolean limited;
  private volatile Power power = Power.DELIVERED;

  Regulator(
      TimeScale scale, ModeSwitch mode, References references, ModelRunner model, CycleLog log) {
    this.mode = mode;
    this.references = references;
    this.model = model;
    this.log = log;
    protection = new Protection(scale);
    rideThrough = new RideThrough(scale);
    pll = new PllController(scale);
    droops = new Droops(scale);
    frequency = new FrequencyMeter(scale);
  }

  /** Goes on from the inputs that the plant runs on, which give the present reference. */
  void startFrom(double[] inputs) {
    System.arraycopy(inputs, 0, move, 0, move.length);
    frequency.startFrom(inputs[D_OMEGA]);
    pll.follow(frequency.offset(), move, references.reference(), references.reference());
    stop();
  }

  /** Forgets all that was observed, because the plant runs on without this unit. */
  void stop() {
    model.reset();
    protection.reset();
    rideThrough.disarm();
    voltage.reset();
    droops.reset();
    limited = false;
  }

  /** Takes in the period just ended, and trips the unit if it must. */
  void observe(Sample sample, long skipped, CycleParameters now) {
    double[] outputs = sample.outputs;
    double[] reference = references.reference();
    voltage.add(sample.vd, outputs[VQ], now.halfCycle());
    boolean mayArm = protection.isLocked() && power == Power.DELIVERED;
    rideThrough.update(now.rideThrough(), voltage, reference, mayArm, log.next());
    boolean modelMoved = movedIn.state() == State.DEEPC;
    TripCause cause;
    if (rideThrough.isActive()) {
      keepFaultOutOfData();
      cause = rideThrough.checkCurves(now.rideThrough(), voltage.magnitude());
    } else {
      protection.observe(reference, move, outputs, voltage.vq());
      cause = protection.check(now.trips(), modelMoved, unexplainedError());
    }
    passOn(skipped, sample);
    if (cause != null && now.trips().enabled()) {
      trip(cause, modelMoved);
    }
  }

  /**
   * No model predicts the ripple of unbalance and harmonics, so that part is not held against it.
   */
  private double unexplainedError() {
    double ripple = voltage.ripple();
    return model.predictionError() - (Double.isNaN(ripple) ? 0 : ripple);
  }

  private void keepFaultOutOfData() {
    ExperimentRun run = mode.get().run();
    if (run != null) {
      run.end(ExperimentRun.Ending.GRID_FAULT);
    }
    if (rideThrough.phase() == CycleStatus.Phase.FAULT) {
      model.reset();
    }
  }

  private void trip(TripCause cause, boolean modelMoved) {
    mode.trip(cause, log.next());
    if (cause.stopsCurrent()) {
      // The PLL may hold on where the model could not. Otherwise the grid cannot take this power.
      boolean pllMayHold = cause == TripCause.SYNCHRONISM_LOST && modelMoved;
      power = pllMayHold ? Power.RESYNCHRONISING : Power.WITHHELD;
      references.restartFrom(0, 0);
      Arrays.fill(wanted, 0);
      frequency.startFrom(0);
      pll.follow(0, wanted, references.reference(), references.reference());
      protection.reset();
      rideThrough.disarm();
    }
  }

  /** Gives the model and the experiment the periods since the last cycle. */
  private void passOn(long skipped, @Nullable Sample latest) {
    ExperimentRun run = movedIn.run();
    for (long i = Math.min(skipped, LONGEST_GAP); i >= 0; i--) {
      Sample sample = i == 0 ? latest : null;
      model.observe(move, sample == null ? null : sample.outputs);
      if (run != null) {
        run.record(move, sample == null || sample.mistimed ? null : sample.outputs);
      }
    }
  }

  /** Makes the move for a period whose sample was lost: the same currents, at the grid's speed. */
  void coast(long skipped, CycleParameters now) {
    passOn(skipped, null);
    System.arraycopy(move, 0, wanted, 0, wanted.length);
    // Held, a correction of the angle would go on turning the frame.
    wanted[D_OMEGA] = pll.frequency();
    MoveLimiter.apply(now.moves(), wanted, move);
  }

  /** Makes the coming period's move. */
  void chooseMove(double[] outputs, CycleParameters now) {
    Mode current = endFinishedExperiment();
    ExperimentRun run = current.run();
    if (run == null) {
      advanceReference(current, now);
    }
    allowed[P] = now.references().p().clamp(references.reference()[P]);
    allowed[Q] = now.references().q().clamp(references.reference()[Q]);
    boolean modelsTurn = current.state() == State.DEEPC && !rideThrough.isActive();
    double[] planned = model.plan(references.reference(), modelsTurn);
    TripCause loss = current.state() == State.DEEPC && planned == null ? model.loss() : null;
    if (loss != null) {
      mode.trip(loss, log.next());
      current = mode.get();
    }
    if (rideThrough.isActive()) {
      supportGrid(outputs, now);
    } else if (modelsTurn && planned != null) {
      apply(planned, outputs, now);
    } else if (run != null && excite(run, outputs, now)) {
      limited = MoveLimiter.apply(now.moves(), wanted, move);
    } else {
      regulate(outputs, now);
    }
    movedIn = current;
  }

  private Mode endFinishedExperiment() {
    Mode current = mode.get();
    ExperimentRun run = current.run();
    if (run != null && run.ending() != null) {
      mode.change(current, Mode.PLL);
      return mode.get();
    }
    return current;
  }

  private void advanceReference(Mode current, CycleParameters now) {
    if (power == Power.WITHHELD && current.state() != State.FALLBACK) {
      power = Power.RESYNCHRONISING;
    }
    if (power == Power.RESYNCHRONISING && protection.isLocked()) {
      power = Power.DELIVERED;
    }
    if (power != Power.DELIVERED) {
      references.restartFrom(0, 0);
      return;
    }
    if (!rideThrough.isActive()) {
      droops.update(now, frequency.offset(), voltage.magnitude());
    }
    references.advance(now.references(), droops.p(), droops.q());
  }

  /** Holds the frequency from before the fault, and corrects the angle as far as it can be seen. */
  private void supportGrid(double[] outputs, CycleParameters now) {
    rideThrough.setCurrents(now.rideThrough(), now.moves().current(), allowed, wanted);
    double gain = rideThrough.pllShare() * now.gains().pllKp();
    wanted[D_OMEGA] = frequency.offset() + gain * voltage.vq();
    MoveLimiter.apply(now.moves(), wanted, move);
    limited = false;
    pll.follow(frequency.offset(), move, allowed, outputs);
  }

  private void apply(double[] planned, double[] outputs, CycleParameters now) {
    limited =
        MoveLimiter.apply(now.moves(), planned, move)
            || model.activeConstraints() > 0
            || model.limitsSoftened();
    frequency.add(move[D_OMEGA]);
    pll.follow(frequency.offset(), move, allowed, outputs);
  }

  private boolean excite(ExperimentRun run, double[] outputs, CycleParameters now) {
    pll.hold(now.gains(), outputs, wanted);
    frequency.add(pll.frequency());
    return run.excite(wanted);
  }

  private void regulate(double[] outputs, CycleParameters now) {
    if (power == Power.DELIVERED) {
      double[] reference = references.reference();
      pll.regulate(now.gains(), allowed, outputs, wanted);
      limited = MoveLimiter.apply(now.moves(), wanted, move);
      limited |= allowed[P] != reference[P] || allowed[Q] != reference[Q];
      pll.sent(wanted, move);
    } else {
      // Out of step, P and Q say nothing about which way the currents should go.
      pll.hold(now.gains(), outputs, wanted);
      wanted[ID_REF] = 0;
      wanted[IQ_REF] = 0;
      limited = MoveLimiter.apply(now.moves(), wanted, move);
      pll.sent(move, move);
    }
    frequency.add(move[D_OMEGA]);
  }

  /** Returns the latest move, after the limits. The array is reused. */
  double[] move() {
    return move;
  }

  /** Returns whether a limit changed the latest move. */
  boolean isLimited() {
    return limited;
  }

  /** Returns the mode in which the latest move was made. */
  Mode movedIn() {
    return movedIn;
  }

  /** Takes note of a period for which no move was made. */
  void standBy() {
    movedIn = mode.get();
  }

  /** Returns the grid's estimated offset from its rated frequency, per unit. */
  double gridFrequency() {
    return frequency.offset();
  }

  boolean isPowerWithheld() {
    return power == Power.WITHHELD;
  }

  Protection protection() {
    return protection;
  }

  RideThrough rideThrough() {
    return rideThrough;
  }
}
