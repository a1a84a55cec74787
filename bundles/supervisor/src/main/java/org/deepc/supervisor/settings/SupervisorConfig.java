package org.deepc.supervisor.settings;

import org.deepc.api.config.Range;
import org.deepc.supervisor.cycle.Mandate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The supervisor's keys in a unit's file. Signals are per unit. */
@ObjectClassDefinition(name = "DeePC unit", description = "One converter and its supervision")
public @interface SupervisorConfig {
  @AttributeDefinition(description = "Required: simulator, or the opc.tcp:// URL of a device")
  String plant() default "simulator";

  @AttributeDefinition(description = "Such as 20ms; auto: 1ms simulated, otherwise 10ms")
  String period() default "auto";

  @AttributeDefinition(description = "The initial control method")
  String controller() default "deepc";

  @AttributeDefinition(description = "When to take charge: auto, on-command or never")
  Mandate.Policy authority_take() default Mandate.Policy.AUTO;

  @AttributeDefinition(description = "Whether setpoints outlast a loss of the plant")
  boolean authority_resume() default false;

  @AttributeDefinition(description = "Whether the device runs the cycle itself")
  boolean onboard_enabled() default false;

  @AttributeDefinition(description = "Seconds without a runtime that are a long silence")
  @Range(min = 2, max = 86_400)
  double onboard_silence() default 60;

  @AttributeDefinition(description = "What the device does then: hold, pll or safe")
  AfterSilence onboard_afterSilence() default AfterSilence.HOLD;

  @AttributeDefinition(description = "1 p.u. of power, in watts")
  @Range(min = 1, max = 1e10)
  double ratings_power() default 1500;

  @AttributeDefinition(description = "The rated frequency, in hertz")
  @Range(min = 10, max = 400)
  double ratings_frequency() default 50;

  @AttributeDefinition(description = "Proportional gain, for periods up to 2 ms")
  @Range(min = 0.001, max = 10)
  double pll_kp() default 0.33;

  @AttributeDefinition(description = "Integral gain per second, likewise")
  @Range(min = 0, max = 5000)
  double pll_ki() default 17;

  @AttributeDefinition(description = "The power loops' proportional gain")
  @Range(min = 0, max = 5)
  double power_kp() default 0.1;

  @AttributeDefinition(description = "Integral gain per second, for periods up to 2 ms")
  @Range(min = 0, max = 5000)
  double power_ki() default 30;

  @AttributeDefinition(description = "Whether setpoints go straight to the currents")
  boolean power_feedForward() default true;

  @AttributeDefinition(description = "Whether faults are ridden through; needs Vd")
  boolean rideThrough_enabled() default true;

  @AttributeDefinition(description = "Reactive current for each unit of voltage lost")
  @Range(min = 0, max = 6)
  double rideThrough_k() default 2;

  @AttributeDefinition(description = "Pairs of voltage:seconds; longer below one trips")
  String rideThrough_lowCurve() default "0.05:0.25 0.4:0.5 0.6:1.5 0.85:4";

  @AttributeDefinition(description = "Pairs of voltage:seconds; longer above one trips")
  String rideThrough_highCurve() default "1.15:1.5 1.25:0.25";

  @AttributeDefinition(description = "Frequency change for full power, as 0.05; 0 is off")
  @Range(min = 0, max = 1)
  double droop_frequency() default 0;

  @AttributeDefinition(description = "In hertz")
  @Range(min = 0, max = 5)
  double droop_frequencyDeadband() default 0.2;

  @AttributeDefinition(description = "Voltage change for full Q, as 0.1; 0 is off")
  @Range(min = 0, max = 1)
  double droop_voltage() default 0;

  @AttributeDefinition(description = "Per unit")
  @Range(min = 0, max = 0.15)
  double droop_voltageDeadband() default 0.02;

  @AttributeDefinition(description = "The lowest P0 allowed")
  @Range(min = -2, max = 2)
  double limits_p0Min() default -1;

  @AttributeDefinition(description = "The highest P0 allowed")
  @Range(min = -2, max = 2)
  double limits_p0Max() default 1;

  @AttributeDefinition(description = "The lowest Q0 allowed")
  @Range(min = -2, max = 2)
  double limits_q0Min() default -1;

  @AttributeDefinition(description = "The highest Q0 allowed")
  @Range(min = -2, max = 2)
  double limits_q0Max() default 1;

  @AttributeDefinition(description = "The largest current reference")
  @Range(min = 0.05, max = 2)
  double limits_current() default 1.2;

  @AttributeDefinition(description = "Each current's change a second; 0 is unlimited")
  @Range(min = 0, max = 1e4)
  double limits_currentRate() default 0;

  @AttributeDefinition(description = "Largest magnitude, for periods up to 2 ms")
  @Range(min = 0.04, max = 2)
  double limits_dOmega() default 0.5;

  @AttributeDefinition(description = "Its change a second; 0 is unlimited")
  @Range(min = 0, max = 1e4)
  double limits_dOmegaRate() default 0;

  @AttributeDefinition(description = "The lowest P planned")
  @Range(min = -3, max = 3)
  double limits_pMin() default -1.5;

  @AttributeDefinition(description = "The highest P planned")
  @Range(min = -3, max = 3)
  double limits_pMax() default 1.5;

  @AttributeDefinition(description = "The lowest Q planned")
  @Range(min = -3, max = 3)
  double limits_qMin() default -1.5;

  @AttributeDefinition(description = "The highest Q planned")
  @Range(min = -3, max = 3)
  double limits_qMax() default 1.5;

  @AttributeDefinition(description = "Per second; 0 is a step")
  @Range(min = 0, max = 1000)
  double setpoints_ramp() default 0;

  @AttributeDefinition(description = "Seconds until the safe setpoints; 0 is never")
  @Range(min = 0, max = 86_400)
  double setpoints_expiry() default 0;

  @AttributeDefinition(description = "P0 after expiry")
  @Range(min = -2, max = 2)
  double setpoints_safeP0() default 0;

  @AttributeDefinition(description = "Q0 after expiry")
  @Range(min = -2, max = 2)
  double setpoints_safeQ0() default 0;

  @AttributeDefinition(description = "False lets poor models run, for studies")
  boolean protection_enabled() default true;

  @AttributeDefinition(description = "Consecutive late samples that trip")
  @Range(min = 1, max = 50)
  int protection_missedSamples() default 5;

  @AttributeDefinition(description = "Mean magnitude that trips: lost synchronism")
  @Range(min = 0.01, max = 1)
  double protection_vq() default 0.2;

  @AttributeDefinition(description = "Mean prediction error that trips")
  @Range(min = 0.001, max = 2)
  double protection_predictionError() default 0.15;

  @AttributeDefinition(description = "Mean output swing that trips")
  @Range(min = 0.001, max = 2)
  double protection_oscillation() default 0.08;

  @AttributeDefinition(description = "Seconds that those three must last, for periods up to 2 ms")
  @Range(min = 0.002, max = 10)
  double protection_time() default 0.15;
}
