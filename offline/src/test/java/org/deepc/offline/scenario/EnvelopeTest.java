package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;
import static org.deepc.offline.scenario.Switched.EVENT;

import java.time.Duration;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.trace.TraceRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The edges of the allowed range, one cause at a time. */
class EnvelopeTest {
  private static final double END = EVENT + 2.8;

  @ParameterizedTest
  @CsvSource({
    "10, 1, 0, 1, 0.4, bridge's voltage",
    "10, 1, -1, 1, 0.3, current limit",
    "10, 1.05, 0, 0.7, 0.1, below 1.1",
    "20, 1.05, 0.5, 1, 0.1, bridge's voltage",
    "2, 1, 0, 0.3, 0.1, below 1.1",
    "3, 1, 0.9, 0.4, 0.2, below 1.1",
    "3, 1, -1, -1, 0, keep the voltage up",
    "20, 1, 1, -1, 0.45, current limit"
  })
  void pHoldsWhileQGivesWayToALimitThatIsNamed(
      double scr, double source, double p0, double q0, double leastQ, String limit) {
    Scenario onDeePC =
        Switched.onDeePC(scr, 0)
            .with("simulator.grid.voltage", source)
            .followedBy(END, Event.set(EVENT, Setting.P0, p0), Event.set(EVENT, Setting.Q0, q0));

    for (Scenario scenario : new Scenario[] {onDeePC, Switched.withoutCommands(onDeePC)}) {
      Trace trace = Scenarios.runCleanly(scenario);

      assertThat(trace.output(P, END - 0.2, END).getAverage()).isCloseTo(p0, within(0.01));
      assertThat(Math.abs(trace.output(Q, END - 0.2, END).getAverage()))
          .isBetween(leastQ, Math.abs(q0) - 0.02);
      assertThat(trace.rows()).noneMatch(TraceRow::ridingThrough);
      assertThat(trace.report().status().alarms().get(Alarm.LIMIT_HELD)).contains(limit);
    }
  }

  @Test
  void aRideThroughEndsWithItsFaultAtTheEdgeOfTheBand() {
    Trace trace =
        Scenarios.runCleanly(
            Switched.onDeePC(1.5, 0.4)
                .with("simulator.currentLoop.bandwidth", 175)
                .with("simulator.filter.l1", 0.12)
                .with("simulator.bridge.dcVoltage", 2.2)
                .followedBy(
                    4,
                    Event.set(EVENT, Setting.Q0, 0.15),
                    Event.grid(2, Parameter.FAULT_VOLTAGE, 0.5),
                    Event.grid(2, Parameter.FAULT, 0.15)));

    assertThat(trace.between(2, 2.15)).anyMatch(TraceRow::ridingThrough);
    assertThat(trace.between(2.65, 4)).noneMatch(TraceRow::ridingThrough);
    assertThat(trace.output(P, 3.8, 4).getAverage()).isCloseTo(0.4, within(0.01));
  }

  @Test
  void aStepAsAFaultClearsKeepsTheCurrentDown() {
    Trace trace =
        Scenarios.runCleanly(
            Switched.onDeePC(2, 0)
                .followedBy(
                    2.5,
                    Event.grid(EVENT, Parameter.FAULT_VOLTAGE, 0.4),
                    Event.grid(EVENT, Parameter.FAULT, 0.2),
                    Event.set(EVENT + 0.2, Setting.P0, -0.9),
                    Event.set(EVENT + 0.2, Setting.Q0, 0.4)));

    assertThat(trace.peakCurrent(EVENT, 2.5)).isLessThan(1.5);
    assertThat(trace.output(P, 2.3, 2.5).getAverage()).isCloseTo(-0.9, within(0.01));
  }

  @Test
  void aResetWaitsForTheVoltage() {
    Trace trace =
        Trace.of(
            Switched.onPll(20, 0.8)
                .with("rideThrough.lowCurve", "0.6:0.1")
                .followedBy(
                    2.5,
                    Event.grid(EVENT, Parameter.VOLTAGE, 0.5),
                    Event.command(1.5, Command.RESET_FAULT),
                    Event.grid(1.7, Parameter.VOLTAGE, 1),
                    Event.command(2, Command.RESET_FAULT)));

    assertThat(trace.report().refusals()).singleElement().asString().contains("1.5 s", "too low");
    assertThat(trace.peakCurrent(1.3, 1.7)).isLessThan(0.2);
    assertThat(trace.output(P, 2.4, 2.5).getAverage()).isCloseTo(0.8, within(0.01));
  }

  @Test
  void theVoltageTripsAUnitWhoseRideThroughNeverArmed() {
    Trace trace = Trace.of(Scenario.switched(3).with("simulator.grid.voltage", 0.4));

    assertThat(trace.rows()).noneMatch(TraceRow::ridingThrough);
    assertThat(trace.report().trips()).singleElement().asString().contains("stayed low");
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, oscillation|Synchronism|away from",
    "2, 2, oscillation|Synchronism|away from",
    "20, 1, away from",
    "20, 2, away from"
  })
  void aModelWithAWrongSignTripsToAWorkingPll(double scr, int output, String cause) {
    Scenario scenario = Switched.onDeePC(scr, 0.5).with("excitation.idOffset", 0).followedBy(6);

    Trace trace =
        Trace.of(
            new Simulation(
                scenario,
                (same, plant) ->
                    new UnitControl(same, new Miswired(plant, output), ChangedBuild.UNJUDGED)));

    assertThat(trace.report().trips()).singleElement().asString().containsPattern(cause);
    assertThat(trace.output(P, 5.8, 6).getAverage()).isCloseTo(0.5, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1.2, 0, 400", "1.5, 0, 175", "2, 0.3, 400", "3, 0.5, 400", "5, 0.4, 250"})
  void deePCIsReachedOnADifficultGrid(double scr, double compensation, double currentLoop) {
    Trace trace =
        Scenarios.runCleanly(
            Switched.onDeePC(scr, 0.4)
                .with("simulator.grid.seriesCompensation", compensation)
                .with("simulator.currentLoop.bandwidth", currentLoop)
                .followedBy(2.5));

    assertThat(trace.rows()).noneMatch(TraceRow::ridingThrough);
    assertThat(trace.report().status().state().label()).isEqualTo("DeePC");
    assertThat(Switched.largestError(trace, 2.3, 2.5)).isLessThan(0.06);
  }

  @Test
  void aRecordingHoldsARampThatIsUnderWay() {
    Trace trace =
        Scenarios.runCleanly(
            Scenario.switched(
                    1.8,
                    Event.set(0.3, Setting.Q0, -1),
                    Event.set(0.3, Setting.P0, 0.2),
                    Event.set(0.8, Setting.Q0, 0.6),
                    Event.command(0.802, Command.ARM_EXCITATION),
                    Event.command(1.4, Command.BUILD_HANKEL))
                .with("simulator.grid.scr", 20));

    assertThat(trace.output(Q, 1.7, 1.8).getAverage()).isCloseTo(0.6, within(0.01));
  }

  @Test
  void aRecordingAtTheBridgesLimitIsAccepted() {
    Scenarios.runCleanly(
        Scenario.switched(
                1.4,
                Event.set(0.25, Setting.P0, -0.9),
                Event.set(0.25, Setting.Q0, 0.4),
                Event.command(0.6, Command.ARM_EXCITATION),
                Event.command(1.2, Command.BUILD_HANKEL))
            .with("simulator.grid.scr", 10)
            .with("simulator.sensors.averaged", true)
            .withSeed(12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void aSmallStepAfterAnUnnoticedWeakeningOvershootsLittle(double load) {
    Trace trace =
        Scenarios.runCleanly(
            Switched.onDeePC(20, load)
                .followedBy(
                    1.8,
                    Event.grid(EVENT, Parameter.SCR, 2),
                    Event.set(1.5, Setting.P0, load + 0.2)));

    assertThat(trace.error(P, 1.5, 1.8).getMax()).isLessThan(0.25 * 0.2);
  }

  @ParameterizedTest
  @CsvSource({"10, 1, 1, 1", "2, 0.7, 1, 1", "1.3, 0.9, 0, 0.1"})
  void theModelGivesWayOnlyAtALargeLoadAngle(double scr, double load, double least, double most) {
    Trace trace = Scenarios.runCleanly(Switched.onDeePC(scr, load).followedBy(2));

    assertThat(trace.report().status().diagnostics().cycle().plan().share()).isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.012", "2, 0.006", "10, 0.003"})
  void noiseDoesNotPassForRinging(int millis, double noise) {
    Scenario noisy =
        Scenario.switched(
                2.0 * millis,
                Event.command(0.3 * millis, Command.ARM_EXCITATION),
                Event.command(0.9 * millis, Command.BUILD_HANKEL),
                Event.command(1.1 * millis, Command.SWITCH_TO_DEEPC))
            .with("simulator.sensors.noise", noise);

    Trace trace =
        Scenarios.runCleanly(
            new Scenario(
                Duration.ofMillis(millis),
                noisy.duration(),
                0,
                noisy.configuration(),
                noisy.events()));

    assertThat(trace.report().status().diagnostics().cycle().plan().share()).isEqualTo(1);
  }

  /** Negates an output for as long as the recording of {@link Switched#onDeePC} lasts. */
  private static final class Miswired implements Plant {
    private final Plant plant;
    private final int output;
    private int periods;

    Miswired(Plant plant, int output) {
      this.plant = plant;
      this.output = output;
    }

    @Override
    public Duration period() {
      return plant.period();
    }

    @Override
    public void read(Sample sample) {
      plant.read(sample);
      if (++periods > 200 && periods <= 702) {
        sample.outputs[output] *= -1;
      }
    }

    @Override
    public void write(double[] inputs) {
      plant.write(inputs);
    }

    @Override
    public void release() {
      plant.release();
    }
  }
}
