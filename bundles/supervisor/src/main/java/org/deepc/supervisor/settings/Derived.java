package org.deepc.supervisor.settings;

import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.config.Durations;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.law.CycleParameters.Droop;
import org.deepc.api.law.CycleParameters.Gains;
import org.deepc.api.law.CycleParameters.MoveLimits;
import org.deepc.api.law.CycleParameters.ReferenceRules;
import org.deepc.api.law.CycleParameters.RideThroughRules;
import org.deepc.api.law.CycleParameters.TripLevels;
import org.deepc.api.operator.Setting;
import org.deepc.supervisor.cycle.RideThrough;
import org.deepc.supervisor.cycle.TimeScale;

/** Works out from a unit's settings what its cycle and its controller are held to. */
public final class Derived {
  /** A polygon with this many corners reaches 98 % of the current circle in every direction. */
  private static final int CURRENT_CORNERS = 16;

  /** Even the slowest loop must be able to follow a grid that is 2 Hz off; per unit. */
  private static final double SMALLEST_D_OMEGA_LIMIT = 0.04;

  private Derived() {}

  /** Returns the control thread's parameters. */
  public static CycleParameters parameters(UnitSettings settings, LiveLimits limits) {
    SupervisorConfig config = settings.config();
    TimeScale scale = new TimeScale(Durations.seconds(settings.unit().period()));
    double slowdown = scale.slowdown();
    return new CycleParameters(
        new Gains(
            config.pll_kp() / slowdown,
            config.pll_ki() / (slowdown * slowdown),
            config.power_kp(),
            config.power_ki() / slowdown,
            config.power_feedForward()),
        new MoveLimits(
            Math.max(SMALLEST_D_OMEGA_LIMIT, config.limits_dOmega() / slowdown),
            limits.get(Setting.CURRENT_MAX),
            step(config.limits_dOmegaRate(), scale),
            step(config.limits_currentRate(), scale)),
        new ReferenceRules(
            step(limits.get(Setting.RAMP), scale),
            (long) Math.ceil(limits.get(Setting.EXPIRY) / scale.period()),
            config.setpoints_safeP0(),
            config.setpoints_safeQ0(),
            limits.allowed(Setting.P0),
            limits.allowed(Setting.Q0),
            limits.between(Setting.P_MIN, Setting.P_MAX),
            limits.between(Setting.Q_MIN, Setting.Q_MAX)),
        new TripLevels(
            config.protection_enabled(),
            config.protection_missedSamples(),
            config.protection_vq(),
            config.protection_predictionError(),
            config.protection_oscillation(),
            config.protection_time()),
        Math.max(1, 0.5 / (config.ratings_frequency() * scale.period())),
        new RideThroughRules(
            config.rideThrough_enabled() && scale.period() <= RideThrough.LONGEST_PERIOD,
            config.rideThrough_k(),
            VoltageCurves.low(config, scale.period()),
            VoltageCurves.high(config, scale.period())),
        new Droop(
            config.droop_frequency(),
            config.droop_frequencyDeadband() / config.ratings_frequency()),
        new Droop(config.droop_voltage(), config.droop_voltageDeadband()));
  }

  /** Returns the limits to plan with. A plan within them passes the last check unchanged. */
  public static Limits planningLimits(CycleParameters parameters) {
    MoveLimits moves = parameters.moves();
    ReferenceRules references = parameters.references();
    return new Limits(
        new Region(
            List.of(Interval.plusMinus(moves.dOmega()), Interval.ALL, Interval.ALL),
            inscribedPolygon(moves.current())),
        List.of(moves.dOmegaStep(), moves.currentStep(), moves.currentStep()),
        new Region(List.of(Interval.ALL, references.p(), references.q()), List.of()));
  }

  /** Its corners lie on the axes, so that pure active or reactive current reaches the circle. */
  private static List<HalfSpace> inscribedPolygon(double radius) {
    double halfAngle = Math.PI / CURRENT_CORNERS;
    return IntStream.range(0, CURRENT_CORNERS)
        .mapToDouble(face -> (2 * face + 1) * halfAngle)
        .mapToObj(
            angle ->
                new HalfSpace(
                    List.of(0.0, Math.cos(angle), Math.sin(angle)), radius * Math.cos(halfAngle)))
        .toList();
  }

  private static double step(double ratePerSecond, TimeScale scale) {
    return ratePerSecond == 0 ? Double.POSITIVE_INFINITY : ratePerSecond * scale.period();
  }
}
