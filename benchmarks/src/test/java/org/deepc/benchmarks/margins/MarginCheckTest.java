package org.deepc.benchmarks.margins;

import static org.assertj.core.api.Assertions.assertThat;

import org.deepc.api.control.Stability;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginCheckTest {
  @ParameterizedTest
  @CsvSource({
    "500164, a limit that holds Q back",
    "500598, a series capacitor whose ringing could hide the model"
  })
  void theConverterBearsItsMarginsAndNotTwiceItsGainMargin(long seed, String what) {
    SimulatedMargins simulated = new SimulatedMargins(seed, request -> request);
    Stability built = simulated.report().orElseThrow().stability().orElseThrow();

    assertThat(simulated.holds(built.gainMargin(), 0)).as(what).isTrue();
    assertThat(simulated.holds(1, 1000 * built.delayMargin())).as(what).isTrue();
    assertThat(simulated.holds(2 * built.gainMargin(), 0)).as(what).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "600048, negated signals whose rough fit leads to an alias",
    "610013, a scale that a fit from the right one does not find"
  })
  void wrongWiringIsNamedInAHardCase(long seed, String what) {
    SimulatedMargins sound = new SimulatedMargins(seed, request -> request);

    assertThat(WiringCheck.FAULTS)
        .as(what)
        .allMatch(fault -> WiringCheck.judge(seed, fault, sound) == WiringCheck.Outcome.NAMED);
  }
}
