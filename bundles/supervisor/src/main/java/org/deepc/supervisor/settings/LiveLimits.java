package org.deepc.supervisor.settings;

import static org.deepc.api.operator.Setting.CURRENT_MAX;
import static org.deepc.api.operator.Setting.EXPIRY;
import static org.deepc.api.operator.Setting.OPERATOR_P0_MAX;
import static org.deepc.api.operator.Setting.OPERATOR_P0_MIN;
import static org.deepc.api.operator.Setting.OPERATOR_Q0_MAX;
import static org.deepc.api.operator.Setting.OPERATOR_Q0_MIN;
import static org.deepc.api.operator.Setting.P0_MAX;
import static org.deepc.api.operator.Setting.P0_MIN;
import static org.deepc.api.operator.Setting.P_MAX;
import static org.deepc.api.operator.Setting.P_MIN;
import static org.deepc.api.operator.Setting.Q0_MAX;
import static org.deepc.api.operator.Setting.Q0_MIN;
import static org.deepc.api.operator.Setting.Q_MAX;
import static org.deepc.api.operator.Setting.Q_MIN;
import static org.deepc.api.operator.Setting.RAMP;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deepc.api.control.Interval;
import org.deepc.api.operator.Setting;

/**
 * The settings that can be changed while a unit runs, but for the setpoints themselves. They are
 * always consistent: no minimum is above its maximum, and the operators' limits lie inside the
 * engineers'.
 *
 * @param values by setting
 */
public record LiveLimits(Map<Setting, Double> values) {
  private static final double LARGEST_SETPOINT = 2;
  private static final double LARGEST_POWER = 3;

  /** Each of the operators' limits, with the engineers' one that it starts from. */
  private static final Map<Setting, Setting> OPERATORS =
      Map.of(
          OPERATOR_P0_MIN,
          P0_MIN,
          OPERATOR_P0_MAX,
          P0_MAX,
          OPERATOR_Q0_MIN,
          Q0_MIN,
          OPERATOR_Q0_MAX,
          Q0_MAX);

  /** Each minimum, with its maximum. */
  private static final Map<Setting, Setting> PAIRS =
      Map.of(
          P0_MIN,
          P0_MAX,
          Q0_MIN,
          Q0_MAX,
          P_MIN,
          P_MAX,
          Q_MIN,
          Q_MAX,
          OPERATOR_P0_MIN,
          OPERATOR_P0_MAX,
          OPERATOR_Q0_MIN,
          OPERATOR_Q0_MAX);

  /** Copies the values. */
  public LiveLimits {
    values = Collections.unmodifiableMap(new EnumMap<>(values));
  }

  /** Returns the configured limits, with the operators' as wide as the engineers'. */
  public static LiveLimits of(SupervisorConfig config) {
    Map<Setting, Double> values = new EnumMap<>(Setting.class);
    values.put(P0_MIN, config.limits_p0Min());
    values.put(P0_MAX, config.limits_p0Max());
    values.put(Q0_MIN, config.limits_q0Min());
    values.put(Q0_MAX, config.limits_q0Max());
    values.put(OPERATOR_P0_MIN, config.limits_p0Min());
    values.put(OPERATOR_P0_MAX, config.limits_p0Max());
    values.put(OPERATOR_Q0_MIN, config.limits_q0Min());
    values.put(OPERATOR_Q0_MAX, config.limits_q0Max());
    values.put(RAMP, config.setpoints_ramp());
    values.put(EXPIRY, config.setpoints_expiry());
    values.put(CURRENT_MAX, config.limits_current());
    values.put(P_MIN, config.limits_pMin());
    values.put(P_MAX, config.limits_pMax());
    values.put(Q_MIN, config.limits_qMin());
    values.put(Q_MAX, config.limits_qMax());
    return new LiveLimits(values);
  }

  /** Returns the values that a setting may take now. */
  public Interval allowed(Setting setting) {
    return switch (setting) {
      case P0 -> between(OPERATOR_P0_MIN, OPERATOR_P0_MAX);
      case Q0 -> between(OPERATOR_Q0_MIN, OPERATOR_Q0_MAX);
      case OPERATOR_P0_MIN -> between(P0_MIN, OPERATOR_P0_MAX);
      case OPERATOR_P0_MAX -> between(OPERATOR_P0_MIN, P0_MAX);
      case OPERATOR_Q0_MIN -> between(Q0_MIN, OPERATOR_Q0_MAX);
      case OPERATOR_Q0_MAX -> between(OPERATOR_Q0_MIN, Q0_MAX);
      case P0_MIN -> new Interval(-LARGEST_SETPOINT, get(P0_MAX));
      case P0_MAX -> new Interval(get(P0_MIN), LARGEST_SETPOINT);
      case Q0_MIN -> new Interval(-LARGEST_SETPOINT, get(Q0_MAX));
      case Q0_MAX -> new Interval(get(Q0_MIN), LARGEST_SETPOINT);
      case RAMP -> new Interval(0, 1000);
      case EXPIRY -> new Interval(0, 86_400);
      case CURRENT_MAX -> new Interval(0.05, 2);
      case P_MIN -> new Interval(-LARGEST_POWER, get(P_MAX));
      case P_MAX -> new Interval(get(P_MIN), LARGEST_POWER);
      case Q_MIN -> new Interval(-LARGEST_POWER, get(Q_MAX));
      case Q_MAX -> new Interval(get(Q_MIN), LARGEST_POWER);
    };
  }

  /**
   * Returns these limits with one changed to an {@link #allowed} value. Narrowing an engineers'
   * limit takes the operators' limit with it.
   */
  public LiveLimits with(Setting setting, double value) {
    Map<Setting, Double> changed = new EnumMap<>(values);
    changed.put(setting, value);
    return withOperatorsInside(changed);
  }

  private static LiveLimits withOperatorsInside(Map<Setting, Double> changed) {
    LiveLimits next = new LiveLimits(changed);
    for (Setting limit : List.of(OPERATOR_P0_MIN, OPERATOR_P0_MAX)) {
      changed.put(limit, next.between(P0_MIN, P0_MAX).clamp(next.get(limit)));
    }
    for (Setting limit : List.of(OPERATOR_Q0_MIN, OPERATOR_Q0_MAX)) {
      changed.put(limit, next.between(Q0_MIN, Q0_MAX).clamp(next.get(limit)));
    }
    return new LiveLimits(changed);
  }

  /**
   * Returns these limits after an edit of the file. A key that has not changed leaves what was
   * written alone, unless that now lies on the wrong side of its partner.
   */
  public LiveLimits edited(SupervisorConfig before, SupervisorConfig after) {
    LiveLimits old = of(before);
    LiveLimits file = of(after);
    Map<Setting, Double> merged = new EnumMap<>(values);
    file.values.forEach(
        (setting, value) -> {
          // The operators' limits have no keys: one that was narrowed stays so.
          boolean narrowed =
              OPERATORS.containsKey(setting)
                  && get(setting) != get(Objects.requireNonNull(OPERATORS.get(setting)));
          if (value != old.get(setting) && !narrowed) {
            merged.put(setting, value);
          }
        });
    LiveLimits next = new LiveLimits(merged);
    PAIRS.forEach(
        (min, max) -> {
          if (next.get(min) > next.get(max)) {
            merged.put(min, file.get(min));
            merged.put(max, file.get(max));
          }
        });
    return withOperatorsInside(merged);
  }

  double get(Setting setting) {
    return Objects.requireNonNull(values.get(setting));
  }

  Interval between(Setting min, Setting max) {
    return new Interval(get(min), get(max));
  }
}
