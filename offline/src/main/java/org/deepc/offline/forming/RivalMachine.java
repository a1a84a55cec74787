package org.deepc.offline.forming;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.Converter.VQ;
import static org.deepc.offline.forming.Circuit.LIMIT;
import static org.deepc.offline.forming.Circuit.Z;

import java.time.Duration;
import java.util.Optional;
import org.deepc.api.config.Durations;
import org.deepc.api.law.CycleParameters.FormingRules;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Drive;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;
import org.deepc.offline.scenario.Control;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.simulator.switched.Design;

/**
 * The forming unit's rival: a virtual machine on the same admittance, with fixed gains and no data.
 * It shares no code with the unit, so that a change there cannot move the yardstick. It never
 * trips, and knows no limit but the firmware's.
 */
public final class RivalMachine implements Control {
  /** That of the converter's current loop. */
  public static final Duration PERIOD = Duration.ofNanos(Design.SAMPLE_NANOS);

  private static final double FREEZING_BAND = 0.1;
  private static final double LEAST_PULLED = 1.18;

  /** A voltage this far from its mean has jumped. */
  private static final double JUMP = 0.15;

  private static final double MOST_SPEED = 0.05;
  private static final double MOST_D_OMEGA = 0.07;

  private final RivalGains gains;
  private final Plant plant;
  private final FormingRules rules;
  private final Orders orders;
  private final double period;
  private final double baseOmega;
  private final Sample sample = new Sample();
  private final double[] move = new double[Converter.INPUTS];
  private double followedP;
  private double haste;
  private double speed;
  private double emf;
  private double lead;
  private double meanVd;
  private double meanVq;
  private double jumped;

  private RivalMachine(RivalGains gains, Scenario scenario, Plant plant) {
    this.gains = gains;
    this.plant = plant;
    rules = scenario.forming();
    orders = new Orders(scenario);
    period = Durations.seconds(scenario.period());
    baseOmega = 2 * Math.PI * scenario.supervisor().ratings_frequency();
    emf = orders.isForming() ? scenario.plant().grid().voltage() : 0;
    meanVd = emf;
  }

  /** Returns rivals with these gains, which run at their scenario's period. */
  public static Control.Factory with(RivalGains gains) {
    return (scenario, plant) -> new RivalMachine(gains, scenario, plant);
  }

  @Override
  public Outcome obey(Event.Action action) {
    orders.take(action);
    return Outcome.accepted("");
  }

  @Override
  public Optional<String> step(long index, Cycle ended) {
    plant.read(sample);
    if (orders.isForming()) {
      double vq = sample.outputs[VQ];
      double voltage = Math.sqrt(sample.vd * sample.vd + vq * vq);
      watch(sample.vd, vq);
      swing(Math.min(voltage, Math.sqrt(meanVd * meanVd + meanVq * meanVq)));
      excite(voltage);
    }
    plant.drive(orders.isForming() ? Drive.FORMING : Drive.BLOCKED, emf + lead);
    plant.write(move);
    ended.state = State.FORMING;
    ended.p0 = orders.p0();
    ended.q0 = 0;
    return Optional.empty();
  }

  private void watch(double vd, double vq) {
    double d = vd - meanVd;
    double q = vq - meanVq;
    meanVd += period * d / gains.meanSeconds();
    meanVq += period * q / gains.meanSeconds();
    jumped = d * d + q * q > JUMP * JUMP ? 1 : Math.max(0, jumped - period / gains.jumpSeconds());
  }

  private double pull(double vd, double vq) {
    double active = -vq / Z.im();
    double sag = Math.min(0, vd - 1);
    double most =
        Math.max(gains.mostActiveInSag(), gains.mostActive() + gains.activePerSag() * sag);
    double excess = Math.max(0, unlimitedCurrent(vd, vq) - LEAST_PULLED);
    double beyond = Circuit.clip(active - Circuit.clip(active, most), excess);
    return Circuit.clip(gains.pull() * beyond, gains.mostPull());
  }

  private double unlimitedCurrent(double vd, double vq) {
    return Math.sqrt((emf - vd) * (emf - vd) + vq * vq) / Circuit.size(Z);
  }

  private void swing(double voltage) {
    double twoH = 2 * rules.inertia();
    double kp = gains.damping() / Math.sqrt(twoH * baseOmega);
    double rate = (orders.p0() - followedP) / gains.powerSeconds();
    followedP += period * rate;
    haste = Math.max(haste * (1 - period / gains.hasteSeconds()), Math.min(1, 2 * Math.abs(rate)));
    double thawed = Math.max(0, Math.min(1, (voltage - gains.frozenVoltage()) / FREEZING_BAND));
    double asked = Circuit.clip(followedP - speed / rules.droop(), LIMIT);
    double error = thawed * (asked - sample.outputs[P]) / (1 + kp / rules.droop());

    double pull = pull(sample.vd, sample.outputs[VQ]);
    double omega =
        speed
            + kp * error
            - gains.pullTurn() * pull
            + gains.haste() * haste * error
            + gains.turn() * rate / baseOmega;
    move[D_OMEGA] = Circuit.clip(omega, MOST_D_OMEGA);
    lead = gains.lead() * rate / baseOmega;
    double heavier = Math.max(1, rules.inertia() / gains.pulledInertia());
    double braking = (1 - jumped) * heavier * pull(meanVd, meanVq);
    speed = Circuit.clip(speed + period * (error - braking) / twoH, MOST_SPEED);
  }

  private void excite(double voltage) {
    double error = orders.v0() - voltage - rules.voltageDroop() * sample.outputs[Q];
    boolean saturated = unlimitedCurrent(sample.vd, sample.outputs[VQ]) > LIMIT;
    if (!saturated || error * (emf - sample.vd) <= 0) {
      emf += period * gains.excitation() * Circuit.clip(error, gains.mostVoltageError());
      emf = Math.max(0, Math.min(Circuit.MOST_E, emf));
    }
  }
}
