package org.deepc.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.VQ;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedConverterTest {
  private static final Duration MILLISECOND = Duration.ofMillis(1);

  private final SimulatedConverter converter = new SimulatedConverter(SimulatorSettings.DEFAULT);
  private final Sample sample = new Sample();

  @ParameterizedTest
  @CsvSource({"stiff, 1, 50, 0.04, 0.03", "weak, 0.95, 50.1, 0.4, 0.05"})
  void matchesAnIndependentImplementation(
      String name, double voltage, double hertz, double inductance, double resistance)
      throws IOException {
    Grid grid = new Grid(voltage, hertz, inductance, resistance);
    var plant = new SimulatedConverter(new SimulatorSettings(MILLISECOND, 1, 0, 0, grid));
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/open-loop-" + name + ".csv"));
    assertThat(lines).hasSize(201);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      plant.write(Arrays.copyOf(row, 3));
      plant.read(sample);
      assertThat(sample.outputs).containsExactly(Arrays.copyOfRange(row, 3, 6), within(1e-5));
    }
  }

  @Test
  void aLongPeriodIsManyShortOnes() {
    var slow =
        new SimulatedConverter(
            new SimulatorSettings(Duration.ofNanos(7_500_000), 1, 0, 0, Grid.STIFF));
    double[] move = {0.003, 0.7, -0.2};
    hold(slow, 2, move);
    hold(converter, 15, move);
    assertThat(slow.trueOutput(P)).isCloseTo(converter.trueOutput(P), within(1e-6));
  }

  @Test
  void limitsTheCurrentToItsCircle() {
    hold(converter, 300, 0, 3, 4);
    assertThat(converter.current()).isCloseTo(1.2, within(1e-6));
  }

  @Test
  void delaysMovesByWholePeriods() {
    var delayed = new SimulatedConverter(new SimulatorSettings(MILLISECOND, 1, 0, 2, Grid.STIFF));
    hold(delayed, 2, 0, 0.5, 0);
    assertThat(delayed.appliedInput(ID_REF)).isZero();
    hold(delayed, 1, 0, 0.9, 0);
    assertThat(delayed.appliedInput(ID_REF)).isEqualTo(0.5);
  }

  @Test
  void noiseHasTheStatedPowerAndFollowsItsSeed() {
    double[] noise = noiseOnP(7);
    double variance = Arrays.stream(noise).map(value -> value * value).average().orElseThrow();
    assertThat(Math.sqrt(variance)).isCloseTo(0.01, within(0.0003));
    assertThat(noise).isEqualTo(noiseOnP(7)).isNotEqualTo(noiseOnP(8));
  }

  @Test
  void phaseACarriesThePowerThatTheFrameShows() {
    hold(converter, 500, 0, 0.8, 0.3);
    DoubleSummaryStatistics power = new DoubleSummaryStatistics();
    for (int period = 0; period < 20; period++) {
      hold(converter, 1, 0, 0.8, 0.3);
      converter.read(sample);
      power.accept(2 * sample.phaseVoltage * sample.phaseCurrent);
    }
    assertThat(power.getAverage()).isCloseTo(converter.trueOutput(P), within(1e-6));
  }

  @Test
  void everyPhaseJumpCounts() {
    converter.set(Parameter.PHASE_JUMP, 10);
    converter.set(Parameter.PHASE_JUMP, 10);
    hold(converter, 200, 0, 0, 0);
    assertThat(Math.toDegrees(converter.angleAheadOfGrid())).isCloseTo(-20, within(1e-9));
    assertThat(converter.trueOutput(VQ)).isBetween(0.3, 0.35);
    assertThat(converter.get(Parameter.PHASE_JUMP)).isEqualTo(10);
  }

  @Test
  void itsOwnPllFindsTheGridAndKeepsTheCurrent() {
    hold(converter, 100, 0, 0.6, 0);
    converter.set(Parameter.FREQUENCY, 51);
    converter.set(Parameter.PHASE_JUMP, 120);
    for (int period = 0; period < 500; period++) {
      converter.release();
    }
    assertThat(converter.trueOutput(VQ)).isCloseTo(0, within(1e-6));
    assertThat(converter.appliedInput(D_OMEGA)).isCloseTo(0.02, within(1e-6));
    assertThat(converter.trueOutput(P)).isCloseTo(0.6, within(0.01));
  }

  @Test
  void aMoveThatIsNotFiniteIsNotApplied() {
    hold(converter, 100, 0, 0.6, 0);
    hold(converter, 100, Double.NaN, 0, Double.POSITIVE_INFINITY);
    assertThat(converter.trueOutput(P)).isCloseTo(0.6, within(0.01));
  }

  @Test
  void refusesAGridOutsideItsRange() {
    assertThatThrownBy(() -> converter.set(Parameter.INDUCTANCE, 0))
        .hasMessage("the grid's inductance must be from 0.01 to 2, not 0.0");
    assertThat(converter.get(Parameter.INDUCTANCE)).isEqualTo(0.04);
  }

  @Test
  void steppingAllocatesNothing() {
    var noisy = new SimulatedConverter(new SimulatorSettings(MILLISECOND, 1, 1e-7, 1, Grid.STIFF));
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] move = {0, 0.5, 0};
    hold(noisy, 1, move);
    noisy.read(sample);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int period = 0; period < 10_000; period++) {
      noisy.read(sample);
      noisy.write(move);
      noisy.release();
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
  }

  private double[] noiseOnP(long seed) {
    var noisy =
        new SimulatedConverter(new SimulatorSettings(MILLISECOND, seed, 1e-7, 0, Grid.STIFF));
    double[] noise = new double[10_000];
    for (int period = 0; period < noise.length; period++) {
      noisy.release();
      noisy.read(sample);
      noise[period] = sample.outputs[P] - noisy.trueOutput(P);
    }
    return noise;
  }

  private static void hold(Plant plant, int periods, double... move) {
    for (int period = 0; period < periods; period++) {
      plant.write(move);
    }
  }
}
