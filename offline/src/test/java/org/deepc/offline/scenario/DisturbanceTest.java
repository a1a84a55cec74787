package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.common.Folders;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default tuning leaves no offset, and nothing trips, when the grid moves. */
@Tag("slow")
class DisturbanceTest {
  private static final double[][] SETPOINTS = {{0.6, 0.4}, {-0.6, 0.3}, {0.7, -0.3}, {-0.4, -0.2}};

  @ParameterizedTest
  @CsvSource({
    "VOLTAGE, 0.7",
    "VOLTAGE, 1.1",
    "FREQUENCY, 49",
    "FREQUENCY, 51",
    "PHASE_JUMP, 30",
    "PHASE_JUMP, -30",
    "INDUCTANCE, 0.35"
  })
  void settlesAfter(Parameter parameter, double value) {
    long seed = 0;
    for (double[] setpoints : SETPOINTS) {
      for (int delay = 0; delay <= 3; delay++) {
        Trace trace =
            Scenarios.runCleanly(
                Scenarios.running(setpoints[0], setpoints[1])
                    .withSeed(++seed)
                    .withNoise(1e-8)
                    .withDelay(delay)
                    .followedBy(1.5, Event.grid(0.9, parameter, value)));

        assertThat(trace.offset(1.2, 1.5))
            .as("setpoints %s, delay %s", Arrays.toString(setpoints), delay)
            .isLessThan(0.001);
        // A mean alone would let an oscillation pass.
        assertThat(trace.summedError(1.2, 1.5) / 900).isLessThan(0.0015);
      }
    }
  }

  @Test
  void thePapersFormulationKeepsAnOffsetInASag() {
    Trace trace =
        Scenarios.runCleanly(
            Scenarios.running(0.6, 0)
                .with("tuning.formulation", "paper")
                .followedBy(1.5, Event.grid(0.9, Parameter.VOLTAGE, 0.7)));

    assertThat(trace.offset(1.2, 1.5)).isGreaterThan(0.03);
  }

  @ParameterizedTest
  @CsvSource({"0.35, 3, -0.6, 0.3", "0.45, 0, 1, 0"})
  void ringingDiesOutAfterALineTripWithoutNoise(double line, int delay, double p0, double q0) {
    for (long seed = 1; seed <= 4; seed++) {
      Trace trace =
          Scenarios.runCleanly(
              Scenarios.running(p0, q0)
                  .withSeed(seed)
                  .withDelay(delay)
                  .followedBy(2, Event.grid(0.9, Parameter.INDUCTANCE, line)));

      assertThat(trace.summedError(1.7, 2) / 900).isLessThan(0.001);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 10, 20})
  void theSameTuningServesASlowLinkWithDelayAndLostSamples(int millis) {
    List<Event> events =
        List.of(
            Event.command(0.2 * millis, Command.ARM_EXCITATION),
            Event.command(1.9 * millis, Command.BUILD_HANKEL),
            Event.command(2.0 * millis, Command.SWITCH_TO_DEEPC),
            Event.set(2.1 * millis, Setting.P0, 0.6),
            Event.grid(2.2 * millis, Parameter.VOLTAGE, 0.8),
            Event.grid(2.2 * millis, Parameter.FREQUENCY, 50.5));

    Trace trace =
        Scenarios.runCleanly(
            new Scenario(Duration.ofMillis(millis), 2.7 * millis, 0.05, Map.of(), events)
                .withNoise(1e-8)
                .withDelay(1));

    assertThat(trace.report().status().diagnostics().cycle().health().missedSamples())
        .isGreaterThan(50);
    assertThat(trace.riseTime(2.1 * millis)).isLessThan(0.005 * millis);
    assertThat(trace.summedError(2.5 * millis, 2.7 * millis) / 600).isLessThan(0.001);
  }

  static List<Path> comparisons() throws IOException {
    return Folders.list(Scenarios.FOLDER.resolve("comparison"));
  }

  @ParameterizedTest
  @MethodSource("comparisons")
  void beatsAPiTunedForTheseScenarios(Path file) {
    Scenario scenario = ScenarioFile.read(file);
    List<Event> neverSwitched =
        scenario.events().stream().filter(event -> event.at() > 1.5).toList();
    Scenario rival =
        scenario
            .withEvents(scenario.duration(), neverSwitched)
            .with("pll.kp", 1.09)
            .with("pll.ki", 19.5)
            .with("power.kp", 0.248)
            .with("power.ki", 335);

    assertThat(Scenarios.runCleanly(scenario).summedError(2, 2.3))
        .isLessThan(0.8 * Scenarios.runCleanly(rival).summedError(2, 2.3));
  }
}
