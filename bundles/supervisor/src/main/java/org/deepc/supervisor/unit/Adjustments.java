package org.deepc.supervisor.unit;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.supervisor.cycle.ControlCycle;
import org.deepc.supervisor.cycle.Mandate;
import org.deepc.supervisor.cycle.References.Setpoints;
import org.deepc.supervisor.settings.Derived;
import org.deepc.supervisor.settings.LiveLimits;
import org.deepc.supervisor.settings.SupervisorConfig;
import org.deepc.supervisor.settings.UnitSettings;

/** A unit's setpoints and limits as they stand now. The unit's lock guards it. */
final class Adjustments {
  private final ControlCycle cycle;
  private final ChargeObstacles charge;
  private UnitSettings settings;
  private LiveLimits limits;
  private CycleParameters parameters;

  /** Also creates the cycle, which must never be without parameters. */
  Adjustments(UnitSettings settings) {
    this.settings = settings;
    limits = LiveLimits.of(settings.config());
    parameters = Derived.parameters(settings, limits);
    cycle = new ControlCycle(settings.unit().period(), parameters);
    charge = new ChargeObstacles(cycle);
    configureMandate();
  }

  ControlCycle cycle() {
    return cycle;
  }

  UnitSettings settings() {
    return settings;
  }

  CycleParameters parameters() {
    return parameters;
  }

  Limits planningLimits() {
    return Derived.planningLimits(parameters);
  }

  Map<Setting, Double> values() {
    Map<Setting, Double> values = new EnumMap<>(limits.values());
    Setpoints setpoints = setpoints();
    values.put(Setting.P0, setpoints.p0());
    values.put(Setting.Q0, setpoints.q0());
    return Collections.unmodifiableMap(values);
  }

  /** Takes an edited configuration. Only the keys that changed replace what was written. */
  void configure(UnitSettings edited) {
    LiveLimits merged = limits.edited(settings.config(), edited.config());
    settings = edited;
    apply(merged);
    configureMandate();
  }

  /** Goes on from another unit's, as if its configuration had been edited into this one's. */
  void succeed(Adjustments before) {
    apply(before.limits.edited(before.settings.config(), settings.config()));
    Mandate was = before.cycle.mandate();
    if (!was.isWanted() && was.policy() == cycle.mandate().policy()) {
      cycle.mandate().release();
    }
  }

  private void configureMandate() {
    SupervisorConfig config = settings.config();
    cycle
        .mandate()
        .configure(config.authority_take(), config.authority_resume(), cycle.isInCharge());
  }

  Outcome setPower(double p0, double q0) {
    return refusal(Setting.P0, p0).or(() -> refusal(Setting.Q0, q0)).orElseGet(() -> write(p0, q0));
  }

  Outcome set(Setting setting, double value) {
    Optional<Outcome> refusal = refusal(setting, value);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    Setpoints before = setpoints();
    if (setting == Setting.P0 || setting == Setting.Q0) {
      return setting == Setting.P0 ? write(value, before.q0()) : write(before.p0(), value);
    }
    apply(limits.with(setting, value));
    Setpoints after = setpoints();
    String moved = after.equals(before) ? "" : " Now " + describe(after.p0(), after.q0());
    return Outcome.accepted(setting.label() + " is " + number(value) + "." + moved);
  }

  private Setpoints setpoints() {
    return cycle.references().current(parameters.references());
  }

  private Outcome write(double p0, double q0) {
    Optional<String> obstacle = charge.toSetpoints();
    if (obstacle.isPresent()) {
      return Outcome.invalidState(obstacle.get());
    }
    cycle.references().write(new Setpoints(p0, q0, setpoints().writes() + 1));
    boolean held = cycle.mode().get().state() == State.COLLECTING;
    String later = cycle.isInCharge() ? "" : " They apply once the unit is in charge.";
    return Outcome.accepted(describe(p0, q0) + (held ? " They apply after the recording." : later));
  }

  private void apply(LiveLimits changed) {
    Setpoints before = setpoints();
    limits = changed;
    parameters = Derived.parameters(settings, limits);
    cycle.setParameters(parameters);
    Setpoints clamped = setpoints();
    if (!clamped.equals(before)) {
      // Kept, so that widening the limit again does not make the power jump back.
      cycle.references().write(clamped);
    }
  }

  private Optional<Outcome> refusal(Setting setting, double value) {
    Interval allowed = limits.allowed(setting);
    return allowed.contains(value)
        ? Optional.empty()
        : Optional.of(
            Outcome.outOfRange(
                "%s = %s is out of range: it must be from %s to %s."
                    .formatted(
                        setting.label(),
                        number(value),
                        number(allowed.min()),
                        number(allowed.max()))));
  }

  private static String describe(double p0, double q0) {
    return "P0 = " + number(p0) + ", Q0 = " + number(q0) + ".";
  }

  private static String number(double value) {
    return Math.abs(value) < 1e9
        ? BigDecimal.valueOf(Math.round(value * 1e6), 6).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
