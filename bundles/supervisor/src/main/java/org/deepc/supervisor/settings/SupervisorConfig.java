package org.deepc.supervisor.settings;

import org.deepc.api.config.Range;
import org.deepc.supervisor.cycle.AuthorityRequest;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * The supervisor's keys in a unit's file, but for those that reach the cycle as they are: {@link
 * org.deepc.api.law.CycleParameters} declares these.
 */
@ObjectClassDefinition(name = "DeePC unit", description = "One converter and its supervision")
public @interface SupervisorConfig {
  @AttributeDefinition(
      description =
          "The converter to control: simulator, or the URL of a device, such as"
              + " opc.tcp://plc.example:4840. This key is required")
  String plant() default "simulator";

  @AttributeDefinition(
      description =
          "The control period, such as 20ms. With auto it is 1 ms for a simulated or"
              + " on-board unit, and otherwise 10 ms. A new period restarts the unit on the PLL"
              + " and needs a new recording")
  String period() default "auto";

  @AttributeDefinition(description = "The control method that is selected at first")
  String controller() default "deepc";

  @AttributeDefinition(
      description =
          "When the unit takes charge of the plant: whenever it can, once for each"
              + " TakeCharge command, or never, so that it only watches")
  AuthorityRequest.Policy authority_take() default AuthorityRequest.Policy.AUTO;

  @AttributeDefinition(
      description =
          "Whether the unit goes back to its last setpoints when it takes charge again. If"
              + " false, it keeps the plant's present power")
  boolean authority_resume() default false;

  @AttributeDefinition(description = "Whether the device runs the control cycle itself")
  boolean onboard_enabled() default false;

  @AttributeDefinition(
      description =
          "How long a device goes without a runtime before it acts on onboard.afterSilence")
  @Range(min = 2, max = 86_400, unit = "s")
  double onboard_silence() default 60;

  @AttributeDefinition(
      description =
          "What a device does after onboard.silence without a runtime: it holds its state,"
              + " switches to the PLL, or switches to the PLL and goes to the safe setpoints")
  AfterSilence onboard_afterSilence() default AfterSilence.HOLD;

  @AttributeDefinition(description = "The rated power, which is 1 p.u. of P and Q")
  @Range(min = 1, max = 1e10, unit = "W")
  double ratings_power() default 1500;

  @AttributeDefinition(description = "The rated frequency of the grid")
  @Range(min = 10, max = 400, unit = "Hz")
  double ratings_frequency() default 50;

  @AttributeDefinition(
      description =
          "The PLL's proportional gain: dOmega for each p.u. of Vq. It is lowered in"
              + " proportion to a period above 2 ms")
  @Range(min = 0.001, max = 10)
  double pll_kp() default 0.33;

  @AttributeDefinition(
      description = "The PLL's integral gain. It is lowered with the square of a period above 2 ms")
  @Range(min = 0, max = 5000, unit = "1/s")
  double pll_ki() default 17;

  @AttributeDefinition(
      description =
          "The power loops' integral gain. It is lowered in proportion to a period above 2" + " ms")
  @Range(min = 0, max = 5000, unit = "1/s")
  double power_ki() default 30;

  @AttributeDefinition(
      description =
          "Whether grid faults are ridden through. That needs Vd and a period of 2 ms or" + " less")
  boolean rideThrough_enabled() default true;

  @AttributeDefinition(
      description =
          "Pairs of voltage:seconds. A fault that keeps the voltage below one of these"
              + " levels for longer than its time trips the unit")
  String rideThrough_lowCurve() default "0.05:0.25 0.4:0.5 0.6:1.5 0.85:4";

  @AttributeDefinition(
      description =
          "Pairs of voltage:seconds. A fault that keeps the voltage above one of these"
              + " levels for longer than its time trips the unit")
  String rideThrough_highCurve() default "1.15:1.5 1.25:0.25";

  @AttributeDefinition(
      description =
          "The change of frequency that moves P by 1 p.u., such as 0.05. With 0 there is no"
              + " frequency droop")
  @Range(min = 0, max = 1, unit = "p.u.")
  double droop_frequency() default 0;

  @AttributeDefinition(
      description = "The deviation from the rated frequency that the frequency droop ignores")
  @Range(min = 0, max = 5, unit = "Hz")
  double droop_frequencyDeadband() default 0.2;

  @AttributeDefinition(
      description =
          "The change of voltage that moves Q by 1 p.u., such as 0.1. With 0 there is no"
              + " voltage droop")
  @Range(min = 0, max = 1, unit = "p.u.")
  double droop_voltage() default 0;

  @AttributeDefinition(
      description = "The deviation from the rated voltage that the voltage droop ignores")
  @Range(min = 0, max = 0.15, unit = "p.u.")
  double droop_voltageDeadband() default 0.02;

  @AttributeDefinition(description = "The lowest active setpoint P0 that operators may ask for")
  @Range(min = -2, max = 2, unit = "p.u.")
  double limits_p0Min() default -1;

  @AttributeDefinition(description = "The highest active setpoint P0 that operators may ask for")
  @Range(min = -2, max = 2, unit = "p.u.")
  double limits_p0Max() default 1;

  @AttributeDefinition(description = "The lowest reactive setpoint Q0 that operators may ask for")
  @Range(min = -2, max = 2, unit = "p.u.")
  double limits_q0Min() default -1;

  @AttributeDefinition(description = "The highest reactive setpoint Q0 that operators may ask for")
  @Range(min = -2, max = 2, unit = "p.u.")
  double limits_q0Max() default 1;

  @AttributeDefinition(description = "The largest magnitude of the current reference in any move")
  @Range(min = 0.05, max = 2, unit = "p.u.")
  double limits_current() default 1.2;

  @AttributeDefinition(
      description = "The fastest change of IdRef and of IqRef. With 0 there is no limit")
  @Range(min = 0, max = 1e4, unit = "p.u./s")
  double limits_currentRate() default 0;

  @AttributeDefinition(
      description =
          "The largest magnitude of dOmega in any move. It is lowered in proportion to a"
              + " period above 2 ms")
  @Range(min = 0.04, max = 2, unit = "p.u.")
  double limits_dOmega() default 0.5;

  @AttributeDefinition(description = "The fastest change of dOmega. With 0 there is no limit")
  @Range(min = 0, max = 1e4, unit = "p.u./s")
  double limits_dOmegaRate() default 0;

  @AttributeDefinition(
      description = "The lowest P that the controller plans for, unless it cannot meet this limit")
  @Range(min = -3, max = 3, unit = "p.u.")
  double limits_pMin() default -1.5;

  @AttributeDefinition(
      description = "The highest P that the controller plans for, unless it cannot meet this limit")
  @Range(min = -3, max = 3, unit = "p.u.")
  double limits_pMax() default 1.5;

  @AttributeDefinition(
      description = "The lowest Q that the controller plans for, unless it cannot meet this limit")
  @Range(min = -3, max = 3, unit = "p.u.")
  double limits_qMin() default -1.5;

  @AttributeDefinition(
      description = "The highest Q that the controller plans for, unless it cannot meet this limit")
  @Range(min = -3, max = 3, unit = "p.u.")
  double limits_qMax() default 1.5;

  @AttributeDefinition(
      description = "How fast the references follow the setpoints. With 0 they step at once")
  @Range(min = 0, max = 1000, unit = "p.u./s")
  double setpoints_ramp() default 0;

  @AttributeDefinition(
      description =
          "The time without a new setpoint after which the safe setpoints apply. With 0"
              + " setpoints never expire")
  @Range(min = 0, max = 86_400, unit = "s")
  double setpoints_expiry() default 0;
}
