package org.deepc.benchmarks.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.deepc.offline.bench.Bench;
import org.deepc.offline.scan.Admittance;
import org.deepc.offline.scan.Scan;
import org.deepc.offline.scan.WeakestGrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeakestGridCheckTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSimulationFindsTheScansWeakestGridWithin15Percent(boolean rival) {
    Scan scan = Scan.standard(Bench.BUILT_IN);
    Admittance admittance = scan.measure(rival);

    double scr = WeakestGrid.of(admittance, scan.line()).orElseThrow().scr();

    assertThat(WeakestGridCheck.holds(scan, admittance, rival, 1.15 * scr)).isTrue();
    assertThat(WeakestGridCheck.holds(scan, admittance, rival, 0.85 * scr)).isFalse();
  }
}
