package org.deepc.supervisor.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deepc.api.config.Durations;
import org.deepc.api.config.Fields;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.law.CycleParameters.MoveLimits;
import org.deepc.api.law.CycleParameters.ReferenceRules;
import org.deepc.api.operator.Setting;
import org.deepc.supervisor.cycle.RideThrough;
import org.deepc.supervisor.cycle.TimeScale;

/** Works out from a unit's settings what its cycle and its controller are held to. */
public final class Derived {
  /** A polygon with this many corners reaches 98 % of the current circle in every direction. */
  private static final int CURRENT_CORNERS = 16;

  /** Even the slowest loop must be able to follow a grid that is 2 Hz off; per unit. */
  private static final double SMALLEST_D_OMEGA_LIMIT = 0.04;

  private static final Fields<CycleParameters> FIELDS = Fields.of(CycleParameters.class);

  private Derived() {}

  /** Returns the control thread's parameters: those with a key as they are, and the rest scaled. */
  public static CycleParameters parameters(UnitSettings settings, LiveLimits limits) {
    SupervisorConfig config = settings.config();
    TimeScale scale = new TimeScale(Durations.seconds(settings.unit().period()));
    double slowdown = scale.slowdown();
    Map<String, Object> values = new HashMap<>(settings.cycleValues());
    values.put("gains.pllKp", config.pll_kp() / slowdown);
    values.put("gains.pllKi", config.pll_ki() / (slowdown * slowdown));
    values.put("gains.powerKi", config.power_ki() / slowdown);
    values.put("moves.dOmega", Math.max(SMALLEST_D_OMEGA_LIMIT, config.limits_dOmega() / slowdown));
    values.put("moves.current", limits.get(Setting.CURRENT_MAX));
    values.put("moves.dOmegaStep", step(config.limits_dOmegaRate(), scale));
    values.put("moves.currentStep", step(config.limits_currentRate(), scale));
    values.put("references.step", step(limits.get(Setting.RAMP), scale));
    values.put("references.expiry", (long) Math.ceil(limits.get(Setting.EXPIRY) / scale.period()));
    values.put("references.p0", limits.allowed(Setting.P0));
    values.put("references.q0", limits.allowed(Setting.Q0));
    values.put("references.p", limits.between(Setting.P_MIN, Setting.P_MAX));
    values.put("references.q", limits.between(Setting.Q_MIN, Setting.Q_MAX));
    values.put("halfCycle", Math.max(1, 0.5 / (config.ratings_frequency() * scale.period())));
    values.put(
        "rideThrough.enabled",
        config.rideThrough_enabled() && scale.period() <= RideThrough.LONGEST_PERIOD);
    values.put("rideThrough.lowCurve", VoltageCurves.low(config, scale.period()));
    values.put("rideThrough.highCurve", VoltageCurves.high(config, scale.period()));
    values.put("frequencyDroop.slope", config.droop_frequency());
    values.put(
        "frequencyDroop.deadband", config.droop_frequencyDeadband() / config.ratings_frequency());
    values.put("voltageDroop.slope", config.droop_voltage());
    values.put("voltageDroop.deadband", config.droop_voltageDeadband());
    return FIELDS.build(values);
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
