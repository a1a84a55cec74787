package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;

/** The scenarios that the closed-loop tests start from. */
final class Scenarios {
  static final Path FOLDER = Path.of("..", "scenarios");

  private Scenarios() {}

  static Scenario shipped(String name) {
    return ScenarioFile.read(FOLDER.resolve(name + ".json"));
  }

  /**
   * Records from 0.2 s and builds at 0.71 s, on a grid of this inductance, and stays on the PLL.
   */
  static Scenario built(double inductance) {
    return new Scenario(
        Duration.ofMillis(1),
        0.8,
        0,
        Map.of("simulator.grid.inductance", "" + inductance),
        List.of(
            Event.command(0.2, Command.ARM_EXCITATION), Event.command(0.71, Command.BUILD_HANKEL)));
  }

  /** Is under DeePC on the stiff grid from 0.76 s, with these setpoints from 0.8 s. */
  static Scenario running(double p0, double q0) {
    return built(0.04)
        .followedBy(
            1,
            Event.command(0.76, Command.SWITCH_TO_DEEPC),
            Event.set(0.8, Setting.P0, p0),
            Event.set(0.8, Setting.Q0, q0));
  }

  /** Runs a scenario in which nothing may be refused and nothing may trip. */
  static Trace runCleanly(Scenario scenario) {
    Trace trace = Trace.of(scenario);
    assertThat(trace.report().refusals()).isEmpty();
    assertThat(trace.report().trips()).isEmpty();
    return trace;
  }
}
