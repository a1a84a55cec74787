package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.deepc.api.operator.Command.ARM_EXCITATION;
import static org.deepc.api.operator.Command.BUILD_HANKEL;
import static org.deepc.api.operator.Command.RELEASE_PLANT;
import static org.deepc.api.operator.Command.START_FORMING;
import static org.deepc.api.operator.Command.STOP_FORMING;
import static org.deepc.api.operator.Command.SWITCH_TO_DEEPC;
import static org.deepc.api.operator.Command.SWITCH_TO_PLL;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.api.plant.SimulatedGrid.Parameter.BREAKER;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FAULT;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FAULT_VOLTAGE;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FREQUENCY;
import static org.deepc.api.plant.SimulatedGrid.Parameter.FREQUENCY_RAMP;
import static org.deepc.api.plant.SimulatedGrid.Parameter.LOAD_P;
import static org.deepc.api.plant.SimulatedGrid.Parameter.PHASE_JUMP;
import static org.deepc.api.plant.SimulatedGrid.Parameter.SCR;
import static org.deepc.offline.scenario.Event.command;
import static org.deepc.offline.scenario.Event.grid;
import static org.deepc.offline.scenario.Event.set;
import static org.deepc.offline.scenario.Scenarios.runCleanly;

import java.time.Duration;
import java.util.Map;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.offline.trace.TraceRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The virtual machine on a grid. */
class FormingTest {
  private static Scenario enabled(double scr) {
    return Scenario.switched(0).with("forming.enabled", true).with("simulator.grid.scr", scr);
  }

  /** Forms from 0.5 s, and has settled at 1 s. */
  private static Scenario forming(double scr, double p0) {
    return enabled(scr).followedBy(1, set(0.1, Setting.P0, p0), command(0.5, START_FORMING));
  }

  private static double mean(Trace trace, int output, double from, double to) {
    return trace.output(output, from, to).getAverage();
  }

  @ParameterizedTest
  @CsvSource({"20, 0.9", "3, -0.8", "1.2, 0.6"})
  void aRecordingTunesItAndItComesAndGoesWithoutABump(double scr, double p0) {
    Trace trace =
        runCleanly(
            enabled(scr)
                .followedBy(
                    2.6,
                    command(0.2, ARM_EXCITATION),
                    command(0.8, BUILD_HANKEL),
                    command(0.9, SWITCH_TO_DEEPC),
                    set(0.9, Setting.P0, p0),
                    command(1.5, START_FORMING),
                    command(2, STOP_FORMING)));

    assertThat(trace.between(1.5, 2.24).map(TraceRow::state)).containsOnly("Forming");
    assertThat(trace.between(2.26, 2.6).map(TraceRow::state)).containsOnly("DeePC");
    assertThat(trace.between(1.5, 2.6))
        .allSatisfy(row -> assertThat(row.outputs()[P]).isCloseTo(p0, within(0.1)));
    assertThat(trace.report().status().diagnostics().cycle().forming().gridReactance())
        .isCloseTo(1 / scr, within(0.1 / scr + 0.005));
    assertThat(trace.report().status().alarms()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"20, 2", "1.5, 10"})
  void aStepOfP0ShowsAGridThatHasChangedSinceTheRecording(double recorded, double now) {
    Scenario stale =
        enabled(recorded)
            .followedBy(
                1.5,
                command(0.2, ARM_EXCITATION),
                command(0.8, BUILD_HANKEL),
                grid(0.8, SCR, now),
                command(1, START_FORMING));

    assertThat(reactance(stale)).isCloseTo(1 / recorded, withinPercentage(20));
    assertThat(reactance(stale.followedBy(1.5, set(1.2, Setting.P0, 0.5))))
        .isCloseTo(1 / now, withinPercentage(15));
  }

  @Test
  void whatTheGridDoesIsNotTakenForItsReactance() {
    Scenario learnt =
        enabled(2).followedBy(1, command(0.3, START_FORMING), set(0.4, Setting.P0, 0.5));
    Event[][] disturbances = {
      {grid(1, PHASE_JUMP, 20)},
      {grid(1, FAULT_VOLTAGE, 0.3), grid(1, FAULT, 0.1)},
      {grid(1, FREQUENCY_RAMP, 2), grid(1, FREQUENCY, 49.5)},
      {grid(1, LOAD_P, 0.3), grid(1, BREAKER, 0)}
    };

    for (Event[] disturbance : disturbances) {
      assertThat(reactance(learnt.followedBy(1.8, disturbance)))
          .isCloseTo(0.5, withinPercentage(15));
    }
  }

  private static double reactance(Scenario scenario) {
    return runCleanly(scenario).report().status().diagnostics().cycle().forming().gridReactance();
  }

  @ParameterizedTest
  @ValueSource(doubles = {6, 15})
  void aHeavyRotorKeepsUpWithASteepRamp(double inertia) {
    Trace trace =
        runCleanly(
            forming(20, 0.85)
                .with("forming.inertia", inertia)
                .with("forming.droop", 0.012)
                .followedBy(2.5, grid(1, FREQUENCY_RAMP, 4), grid(1, FREQUENCY, 48.3)));

    assertThat(trace.output(P, 1.2, 2.5).getMin()).isGreaterThan(1);
  }

  @Test
  void switchToPllEndsItOnThePllWhereverItBegan() {
    Trace trace =
        runCleanly(
            enabled(5)
                .followedBy(
                    1.6,
                    command(0.2, ARM_EXCITATION),
                    command(0.8, BUILD_HANKEL),
                    command(0.9, SWITCH_TO_DEEPC),
                    command(1, START_FORMING),
                    command(1.2, SWITCH_TO_PLL)));

    assertThat(trace.report().status().state()).isEqualTo(State.PLL);
  }

  @Test
  void itOpposesAPhaseJumpAtOnce() {
    Trace trace = runCleanly(forming(3, 0.5).followedBy(1.1, grid(1, PHASE_JUMP, -10)));

    assertThat(mean(trace, P, 1.01, 1.02)).isGreaterThan(0.7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 8})
  void aRampOfTheFrequencyDrawsItsInertiaAndItsDroop(double inertia) {
    Trace trace =
        runCleanly(
            forming(5, 0)
                .with("forming.inertia", inertia)
                .followedBy(2, grid(1, FREQUENCY_RAMP, 1), grid(1, FREQUENCY, 49)));

    double ofDroop = 0.9 / 50 / 0.05;
    assertThat((mean(trace, P, 1.8, 2) - ofDroop) / (2 * inertia / 50)).isBetween(0.7, 1.2);
  }

  @ParameterizedTest
  @CsvSource({"20, 1", "1.2, 0.7"})
  void atTheCurrentLimitItStaysInStepAndStillFindsTheGrid(double scr, double p0) {
    Trace trace =
        runCleanly(
            forming(scr, p0)
                .followedBy(
                    3,
                    grid(1, FREQUENCY_RAMP, 4),
                    grid(1, FREQUENCY, 48),
                    command(2.5, STOP_FORMING)));

    assertThat(trace.output(P, 1, 2.5).getMin()).isGreaterThan(p0 - 0.1);
    assertThat(trace.peakCurrent(1, 3)).isBetween(1.15, 1.5);
    assertThat(trace.report().status().state()).isEqualTo(State.PLL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1.5})
  void itRidesThroughASagAndAJumpOfSixtyDegrees(double scr) {
    Trace trace =
        runCleanly(
            forming(scr, 0.6)
                .followedBy(
                    3.2,
                    grid(1, FAULT_VOLTAGE, 0.2),
                    grid(1, FAULT, 0.2),
                    grid(2, PHASE_JUMP, -60)));

    assertThat(mean(trace, Q, 1.03, 1.2)).isGreaterThan(0.25);
    assertThat(trace.peakCurrent(1.005, 1.2)).isLessThan(1.5);
    assertThat(mean(trace, P, 1.9, 2)).isCloseTo(0.6, within(0.05));
    assertThat(mean(trace, P, 3.1, 3.2)).isCloseTo(0.6, within(0.05));
  }

  @Test
  void aGridThatItCannotKeepUpWithTripsIt() {
    Trace trace = Trace.of(forming(10, 0.5).followedBy(2.5, grid(1, FREQUENCY, 45)));

    assertThat(trace.report().trips()).singleElement().asString().contains("Synchronism");
    assertThat(trace.peakCurrent(2.4, 2.5)).isZero();
  }

  @Test
  void theLimitsOnThePowersHoldAgainstTheDroops() {
    Trace trace =
        runCleanly(
            forming(5, 0.3)
                .with("limits.pMax", 0.4)
                .with("limits.qMax", 0.1)
                .followedBy(3.5, grid(1, FREQUENCY, 49.2), set(1, Setting.V0, 1.1)));

    assertThat(mean(trace, P, 3.3, 3.5)).isCloseTo(0.4, within(0.01));
    assertThat(mean(trace, Q, 3.3, 3.5)).isCloseTo(0.1, within(0.01));
    assertThat(trace.report().status().alarms()).containsOnlyKeys(Alarm.LIMIT_HELD);
  }

  @ParameterizedTest
  @CsvSource({
    "limits.qMax, 0, 0.9",
    "limits.qMax, -0.2, 0.9",
    "limits.qMin, 0.5, 1.1",
  })
  void aLimitOnQThatAnIslandCannotMeetLeavesItsVoltageInTheNormalBand(
      String key, double limit, double voltage) {
    Trace trace =
        runCleanly(
            enabled(5)
                .with(key, limit)
                .with("simulator.grid.breaker", 0)
                .with("simulator.grid.loadP", 0.4)
                .with("simulator.grid.loadQ", 0.15)
                .followedBy(1.5, command(0.05, START_FORMING)));

    assertThat(trace.between(1.4, 1.5).mapToDouble(TraceRow::voltage).average().orElseThrow())
        .isCloseTo(voltage, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"4, -1, -0.2, 0.99", "3.4, -0.86, -0.26, 0.99", "8, 0.95, -0.26, 0.94"})
  void aDroopFarFromQ0MakesNoBumpEitherWay(double scr, double p0, double q0, double voltage) {
    Trace trace =
        runCleanly(
            forming(scr, p0)
                .with("simulator.grid.voltage", voltage)
                .followedBy(1.8, set(0.1, Setting.Q0, q0), command(1.2, STOP_FORMING)));

    assertThat(trace.between(0.5, 1.8))
        .allSatisfy(row -> assertThat(row.outputs()[P]).isCloseTo(p0, within(0.07)));
    // Q may give way to the voltage, but it has left the droop.
    assertThat(mean(trace, Q, 1.75, 1.8)).isBetween(q0 - 0.02, -0.08);
  }

  @Test
  void onALowStiffGridQGivesWayToPAtTheCurrentLimit() {
    Trace trace =
        runCleanly(
            forming(20, -1)
                .with("simulator.grid.voltage", 0.93)
                .with("forming.voltageDroop", 0.02)
                .followedBy(2));

    assertThat(mean(trace, P, 1.8, 2)).isCloseTo(-1, within(0.05));
  }

  @Test
  void aFilterThatResonatesUnderTheAdmittanceTripsItSoon() {
    Trace trace =
        Trace.of(
            forming(3, 0)
                .with("ratings.frequency", 60)
                .with("simulator.filter.c", 0.033)
                .with("simulator.filter.l2", 0.056)
                .with("simulator.sensors.bandwidth", 1000)
                .followedBy(1.3));

    assertThat(trace.report().trips()).singleElement().asString().contains("oscillation");
  }

  @ParameterizedTest
  @CsvSource({"false, -0.02", "true, 0"})
  void aVoltageSampledOnTheRippleMovesQOnAStiffGrid(boolean integrating, double bias) {
    Trace trace =
        runCleanly(
            forming(20, 0).with("simulator.sensors.integrating", integrating).followedBy(1.3));

    // The droop against the line, 0.05 each, leaves half of the capacitor's −0.043 to the grid.
    assertThat(mean(trace, Q, 1.1, 1.3)).isCloseTo(-0.0215 + bias, within(0.006));
  }

  @Test
  void aRefusalNamesItsReason() {
    Scenario asked = enabled(5).followedBy(0.41, command(0.4, START_FORMING));
    Map<Scenario, String> reasons =
        Map.of(
            asked.with("forming.enabled", false),
            "forming.enabled = true",
            asked.with("simulator.model", "averaged"),
            "virtual admittance",
            new Scenario(Duration.ofMillis(4), 0.41, 0, asked.configuration(), asked.events()),
            "2 ms or less",
            asked.followedBy(0.41, grid(0.35, FAULT, 0.1)),
            "grid fault",
            asked.followedBy(0.41, command(0.3, ARM_EXCITATION)),
            "recording",
            asked.followedBy(0.41, command(0.3, START_FORMING)),
            "forming already",
            asked.followedBy(0.41, command(0.3, STOP_FORMING)),
            "not forming",
            asked.followedBy(0.41, command(0.4, RELEASE_PLANT)),
            "Stop forming first",
            asked.followedBy(0.41, set(0.3, Setting.V0, 1.2)),
            "from 0.9 to 1.1");

    reasons.forEach(
        (scenario, reason) ->
            assertThat(Trace.of(scenario).report().refusals())
                .singleElement()
                .asString()
                .contains(reason));
  }
}
