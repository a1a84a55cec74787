package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.deepc.api.operator.Command;
import org.deepc.api.operator.ModelState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The runtime records in closed loop, with a test signal: that is feedback that can be learnt from.
 */
class NoFalseAlarmTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.5, 4, 20})
  void theSwitchedConvertersOwnRecordingHasNoFinding(double shortCircuitRatio) {
    Scenario scenario =
        Scenario.switched(
                1.1,
                Event.command(0.5, Command.ARM_EXCITATION),
                Event.command(1.05, Command.BUILD_HANKEL))
            .with("simulator.grid.scr", shortCircuitRatio);

    var model = Scenarios.runCleanly(scenario).report().status().model();
    assertThat(model.state()).isEqualTo(ModelState.READY);
    assertThat(model.message()).matches(".*held-out fit [^;]*");
  }
}
