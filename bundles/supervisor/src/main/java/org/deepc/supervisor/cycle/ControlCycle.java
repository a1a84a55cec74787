package org.deepc.supervisor.cycle;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.time.Duration;
import org.deepc.api.config.Durations;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.jspecify.annotations.Nullable;

/**
 * One unit's control cycle: read the plant, judge the period just ended, choose a move, limit it
 * and send it. Whatever fails on the way, the PLL makes the move of that same cycle; without usable
 * samples, the plant's own PLL does.
 *
 * <p>Other threads reach it only through its parts, which say what they may call.
 */
public final class ControlCycle {
  private static final Duration HISTORY = Duration.ofSeconds(62);

  /** How long a plant may take to accept control. */
  private static final int CLAIM_PERIODS = 50;

  /** A plant found with less current than this, per unit, counts as idle. */
  private static final double IDLE_CURRENT = 0.05;

  /** Who has the plant. */
  private enum Charge {
    /** The plant runs on its own PLL, and gets no moves. */
    RELEASED,
    /** It gets moves, but has not yet said that it follows them. */
    CLAIMED,
    /** It follows the moves. */
    CONFIRMED
  }

  private final Duration period;
  private final PlantPort plant = new PlantPort();
  private final ModeSwitch mode = new ModeSwitch();
  private final References references = new References();
  private final ModelRunner model;
  private final CycleHealth health;
  private final CycleRing log;
  private final Regulator regulator;
  private final Streak lostSamples = new Streak();
  private final Streak unconfirmedClaim = new Streak();
  private final double[] found = new double[Converter.INPUTS];
  private volatile Charge charge = Charge.RELEASED;
  private volatile CycleParameters parameters;

  /** Prepares the cycle of a unit that has no plant yet. */
  public ControlCycle(Duration period, CycleParameters parameters) {
    TimeScale scale = new TimeScale(Durations.seconds(period));
    this.period = period;
    this.parameters = parameters;
    model = new ModelRunner(scale);
    health = new CycleHealth(scale);
    log = new CycleRing(periodsIn(HISTORY));
    regulator = new Regulator(scale, mode, references, model, log);
  }

  /**
   * Runs one cycle.
   *
   * @param timeNanos the time that the cycle is due, in nanoseconds since the epoch
   * @param skipped how many periods passed for the plant since the last cycle, besides the usual
   *     one
   */
  public void step(long timeNanos, long skipped) {
    CycleParameters now = parameters;
    Sample sample = plant.read();
    State state = regulator.movedIn().state();
    log.append(timeNanos, state, rideThrough().isActive(), move(), sample, references.reference());
    references.age(now.references());
    if (sample.quality.isUsable()) {
      lostSamples.clear();
      judge(sample, skipped, now);
      regulator.chooseMove(sample.outputs, now);
      health.limited(regulator.isLimited());
    } else {
      loseSample(sample.quality, skipped, now);
    }
    plant.send(move());
  }

  private double @Nullable [] move() {
    return isInCharge() ? regulator.move() : null;
  }

  /** Takes note of the last step's timing. */
  void timed(long nanos, boolean late, long skipped) {
    health.ran(nanos, late, skipped);
    model.timed(nanos > period.toNanos());
  }

  private void loseSample(Quality quality, long skipped, CycleParameters now) {
    if (mode.get().state() != State.OFFLINE) {
      health.missedSample();
    }
    boolean tooMany = lostSamples.lasts(true, now.trips().missedSamples());
    if (isInCharge() && quality == Quality.LATE && !tooMany) {
      regulator.coast(skipped, now);
      return;
    }
    trip(TripCause.of(quality));
    if (isInCharge()) {
      charge = Charge.RELEASED;
      regulator.stop();
      health.limited(false);
    }
    regulator.standBy();
  }

  private void judge(Sample sample, long skipped, CycleParameters now) {
    boolean takenOver = sample.quality == Quality.TAKEN_OVER;
    if (charge == Charge.RELEASED || (charge == Charge.CONFIRMED && takenOver)) {
      trip(TripCause.TAKEN_OVER);
      takeCharge(sample);
      return;
    }
    charge = takenOver ? Charge.CLAIMED : Charge.CONFIRMED;
    if (unconfirmedClaim.lasts(takenOver, CLAIM_PERIODS)) {
      trip(TripCause.TAKEN_OVER);
    }
    regulator.observe(sample, skipped, now);
  }

  /** Goes on from where the plant's own PLL has got to. */
  private void takeCharge(Sample sample) {
    if (PlantPort.isPlausible(sample.inputs)) {
      System.arraycopy(sample.inputs, 0, found, 0, found.length);
    } else {
      found[D_OMEGA] = regulator.gridFrequency();
      found[ID_REF] = sample.outputs[P];
      found[IQ_REF] = -sample.outputs[Q];
    }
    boolean idle = Math.abs(found[ID_REF]) + Math.abs(found[IQ_REF]) < IDLE_CURRENT;
    double p = idle ? 0 : sample.outputs[P];
    double q = idle ? 0 : sample.outputs[Q];
    references.restartFrom(p, q);
    if (mode.get().state() == State.OFFLINE) {
      references.adopt(p, q);
    }
    regulator.startFrom(found);
    unconfirmedClaim.clear();
    charge = Charge.CLAIMED;
    mode.change(Mode.OFFLINE, Mode.PLL);
  }

  private void trip(TripCause cause) {
    mode.trip(cause, log.next());
  }

  /** Replaces the parameters from the next cycle on. */
  public void setParameters(CycleParameters parameters) {
    this.parameters = parameters;
  }

  /** Returns whether the plant gives usable samples and is being sent moves. */
  public boolean isInCharge() {
    return charge != Charge.RELEASED;
  }

  /** Returns whether the power is held at zero because the grid could not take it. */
  public boolean isPowerWithheld() {
    return regulator.isPowerWithheld();
  }

  /** Returns the control period. */
  public Duration period() {
    return period;
  }

  /**
   * Returns the whole periods in a time. Unlike {@link Duration#dividedBy}, it makes no garbage.
   */
  public int periodsIn(Duration time) {
    return (int) (time.toNanos() / period.toNanos());
  }

  /** Returns where the plant is attached. */
  public PlantPort plant() {
    return plant;
  }

  /** Returns where the mode is changed. */
  public ModeSwitch mode() {
    return mode;
  }

  /** Returns where setpoints are written. */
  public References references() {
    return references;
  }

  /** Returns where models are offered. */
  public ModelRunner model() {
    return model;
  }

  /** Returns the watch on the outputs. */
  public Protection protection() {
    return regulator.protection();
  }

  /** Returns the watch on the voltage. */
  public RideThrough rideThrough() {
    return regulator.rideThrough();
  }

  /** Returns the counts and timings. */
  public CycleHealth health() {
    return health;
  }

  /** Returns the latest cycles. */
  public CycleLog log() {
    return log;
  }
}
