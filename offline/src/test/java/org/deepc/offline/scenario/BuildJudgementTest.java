package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.control.Stability;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.controller.DeepcFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a unit's build makes of wrong wiring, and of its loop's margins. */
class BuildJudgementTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1 2 3 4 5 | 1 1 1 1 1 -1     | Q has the wrong sign        | link.Q.scale",
        "0 1 2 3 4 5 | 1 1 -1 1 1 1     | IqRef has the wrong sign    | --base IqRef",
        "0 1 2 3 4 5 | 1 1 1 1 -1 1     | P has the wrong sign        | link.P.scale",
        "0 1 2 3 4 5 | 1 -1 1 1 1 1     | IdRef has the wrong sign    | link.IdRef.scale",
        "0 1 2 3 4 5 | 1 1 1 -1 1 1     | Vq has the wrong sign       | link.Vq.scale",
        "0 1 2 3 4 5 | -1 1 1 1 1 1     | dOmega has the wrong sign   | link.dOmega.scale",
        "0 1 2 3 4 5 | 1 1 -1 1 1 -1    | IqRef and Q both            | link.Q.scale",
        "0 1 2 3 4 5 | 1 -1 -1 1 -1 -1  | IdRef, IqRef, P and Q all   | link.P.scale",
        "0 1 2 3 4 5 | -1 1 -1 -1 1 -1  | dOmega, IqRef, Vq and Q all | link.Vq.scale",
        "0 1 2 3 4 5 | -1 -1 -1 -1 -1 -1 | dOmega, IdRef, IqRef, Vq,  | link.IdRef.scale",
        "0 1 2 3 4 5 | 1 1 1 1.41 1 1   | Vq answers dOmega 1.4 times | --base Vq",
        "0 1 2 3 4 5 | 1 1.41 1.41 1 1 1 | P answers IdRef            | ratings.power",
        "0 1 2 3 4 5 | 1 1 1 1 6.7 6.7  | P answers IdRef             | ratings.power",
        "0 1 2 3 4 5 | 1 1 1 1 1 0.5    | Q answers IqRef             | link.Q.scale",
        "0 1 2 3 4 5 | 1 1 1 2.5 1 1    | Vq answers dOmega           | --base Vq",
        "0 1 2 3 5 4 | 1 1 1 1 1 1      | P answers IqRef             | --outputs",
        "0 2 1 3 4 5 | 1 1 1 1 1 1      | P answers IqRef             | --inputs",
        "1 0 2 3 4 5 | 1 1 1 1 1 1      | IdRef turns the frame       | link.dOmega.node"
      })
  void wrongWiringIsRejectedByName(String order, String factors, String cause, String key) {
    ChangedBuild miswired =
        new ChangedBuild(request -> rewired(request, numbers(order), numbers(factors)));

    Trace trace =
        Trace.of(
            new Simulation(
                recorded(3, 0), (same, plant) -> new UnitControl(same, plant, miswired)));

    assertThat(trace.report().refusals())
        .as(trace.report().status().model().message())
        .singleElement()
        .asString()
        .contains("refused: " + cause, key);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 0", "2, 1", "2, -0.8", "5, 0.5"})
  void aSoundModelKeepsItsTuningAndShowsItsGrid(double scr, double load) {
    ModelReport report = report(recorded(scr, load));
    Stability loop = report.stability().orElseThrow();

    assertThat(report.chosen().values()).isEmpty();
    assertThat(report.message()).contains("gain margin").doesNotContain("detuned");
    assertThat(loop.shortCircuitRatio()).isCloseTo(scr, withinPercentage(10));
    assertThat(loop.wholeCycle()).isTrue();
    assertThat(loop.damping()).isBetween(0.01, 0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 10})
  void theUnitBearsItsDelayMarginAndNotThreeTimesThat(double scr) {
    Scenario scenario = Switched.onDeePC(scr, 0.2).followedBy(3);
    double periods = 1000 * report(scenario).stability().orElseThrow().delayMargin();

    assertThat(errorWhenLate(scenario, (int) periods)).isLessThan(0.05);
    // A loop that rings at one delay may be calm again at a longer one.
    assertThat(IntStream.rangeClosed((int) periods + 1, (int) (3 * periods)))
        .anyMatch(longer -> errorWhenLate(scenario, longer) > 0.05);
  }

  @Test
  void aSeriesCapacitorShowsInTheDelayMargin() {
    Scenario scenario =
        Switched.onDeePC(5, 0.2).with("simulator.grid.seriesCompensation", 0.35).followedBy(3);
    Stability loop = report(scenario).stability().orElseThrow();
    int periods = (int) Math.round(1000 * loop.delayMargin());

    assertThat(loop.shortCircuitRatio()).isCloseTo(5 / 0.65, withinPercentage(15));
    assertThat(errorWhenLate(scenario, periods)).isLessThan(0.1);
    assertThat(errorWhenLate(scenario, 2 * periods)).isGreaterThan(0.1);
  }

  @Test
  void aLoopThatPlansEveryOtherPeriodHasMarginsButNoMatrices() {
    Stability loop =
        report(recorded(3, 0).with("tuning.controlHorizon", 2)).stability().orElseThrow();

    assertThat(loop.gainMargin()).isBetween(2.0, 16.0);
    assertThat(loop.delayMargin()).isBetween(0.001, 0.01);
    assertThat(loop.loop()).isEmpty();
  }

  @Test
  void aPowerThatTheBridgeHoldsBackIsNoWrongScale() {
    Scenarios.runCleanly(
        recorded(6, 0.2)
            .followedBy(1.6, Event.set(0.3, Setting.Q0, 0.9))
            .with("simulator.bridge.dcVoltage", 1.99)
            .with("simulator.currentLoop.bandwidth", 190)
            .with("simulator.grid.harmonic5", 0.03));
  }

  @ParameterizedTest
  @CsvSource({"1.69, 0.92, 0.88, 0.85", "1.27, 0.975, -1, 1", "1.24, 0.945, 1, 0"})
  void aRecordingAtTheLimitsGivesAModelThatIsCalmAtNoLoad(
      double scr, double voltage, double p0, double q0) {
    Trace trace =
        measured(
            strained(scr, voltage, p0, q0)
                .followedBy(
                    4,
                    Event.command(1.7, Command.SWITCH_TO_DEEPC),
                    Event.set(1.8, Setting.P0, 0),
                    Event.set(1.8, Setting.Q0, 0)));
    Stability loop = trace.report().status().model().report().stability().orElseThrow();

    assertThat(loop.shortCircuitRatio()).isCloseTo(scr, withinPercentage(10));
    assertThat(Switched.largestError(trace, 2.8, 4)).isLessThan(0.05);
  }

  @Test
  void aModelThatIsLearntFromTheCircuitSaysSo() {
    assertThat(report(strained(1.27, 0.975, -1, 1).with("tuning.minFit", 80)).message())
        .contains("learnt from the fitted circuit");
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 10})
  void aShortDipSpoilsARecording(double scr) {
    Scenario dipped =
        recorded(scr, 0)
            .followedBy(
                1.6,
                Event.grid(1.25, Parameter.VOLTAGE, 0.93),
                Event.grid(1.27, Parameter.VOLTAGE, 1));

    assertThat(Trace.of(dipped).report().refusals())
        .singleElement()
        .asString()
        .contains("a grid event spoilt the recording: near row 2", "Vd moved");
  }

  @Test
  void harmonicsAreNotTakenForModesOfThePlant() {
    Scenario distorted =
        recorded(5, 0)
            .with("simulator.grid.negativeSequence", 0.02)
            .with("simulator.grid.harmonic5", 0.04);

    assertThat(report(distorted).stability().orElseThrow().damping()).isGreaterThan(0.02);
  }

  @Test
  void tooLittleMarginDetunesAndSaysSo() {
    ModelReport report = report(recorded(3, 0).withDelay(3).with("tuning.offsetGain", 1));

    assertThat(report.message()).contains("detuned to tuning.lambdaG");
    assertThat(report.chosen().values()).containsKeys("lambdaG", "offsetGain");
    assertThat(report.stability().orElseThrow().gainMargin()).isGreaterThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3", "3, 1"})
  void aBuildThatReportsNoMarginsMakesTheSameLaw(int delay, double offsetGain) {
    Scenario scenario =
        Switched.onDeePC(3, 0.2)
            .withDelay(delay)
            .with("tuning.offsetGain", offsetGain)
            .followedBy(1.5);

    assertThat(Trace.of(scenario).summedError(1, 1.5))
        .isEqualTo(measured(scenario).summedError(1, 1.5));
  }

  /** Returns the largest error once the moves are late, or infinity after a trip. */
  private static double errorWhenLate(Scenario scenario, int periods) {
    Trace trace =
        Trace.of(
            new Simulation(
                scenario,
                (same, plant) -> new UnitControl(same, new LatePlant(plant, 1200, periods))));
    return trace.report().isClean()
        ? Switched.largestError(trace, 1.2, 3)
        : Double.POSITIVE_INFINITY;
  }

  private static Scenario recorded(double scr, double load) {
    return Scenario.switched(
            1.6,
            Event.set(0.3, Setting.P0, load),
            Event.command(1, Command.ARM_EXCITATION),
            Event.command(1.55, Command.BUILD_HANKEL))
        .with("simulator.grid.scr", scr);
  }

  private static Scenario strained(double scr, double voltage, double p0, double q0) {
    return recorded(scr, p0)
        .followedBy(1.6, Event.set(0.3, Setting.Q0, q0))
        .with("simulator.grid.voltage", voltage)
        .with("simulator.bridge.dcVoltage", 1.98)
        .with("simulator.currentLoop.bandwidth", 220)
        .with("simulator.pll.bandwidth", 5)
        .with("simulator.pll.voltageBandwidth", 10);
  }

  private static ModelReport report(Scenario scenario) {
    return measured(scenario).report().status().model().report();
  }

  private static Trace measured(Scenario scenario) {
    Trace trace =
        Trace.of(
            new Simulation(
                scenario,
                (same, plant) -> new UnitControl(same, plant, DeepcFactory.forSimulation())));
    assertThat(trace.report().isClean()).as("%s", trace.report()).isTrue();
    return trace;
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static ModelRequest rewired(ModelRequest r, double[] order, double[] factors) {
    Recording old = r.recordings().get(0);
    Segment rows = old.segments().get(0);
    double[] values = new double[6 * rows.rows()];
    Arrays.setAll(values, i -> factors[i % 6] * rows.get(i / 6, (int) order[i % 6]));
    List<Segment> segments = List.of(new Segment(6, values, 0, rows.rows()));
    Recording wrong =
        new Recording(old.period(), old.inputs(), old.outputs(), segments, old.time(), old.seed());
    return new ModelRequest(
        List.of(wrong), r.period(), r.ratedFrequency(), r.tuning(), r.limits(), r.cycle(), true);
  }

  /** A plant whose moves arrive late from some period on. */
  private static final class LatePlant implements Plant {
    private final Plant plant;
    private final List<double[]> moves = new ArrayList<>();
    private final int from;
    private final int delay;

    LatePlant(Plant plant, int from, int delay) {
      this.plant = plant;
      this.from = from;
      this.delay = delay;
    }

    @Override
    public Duration period() {
      return plant.period();
    }

    @Override
    public void read(Sample sample) {
      plant.read(sample);
    }

    @Override
    public void write(double[] inputs) {
      moves.add(inputs.clone());
      plant.write(moves.get(moves.size() - 1 - (moves.size() > from ? delay : 0)));
    }

    @Override
    public void release() {
      plant.release();
    }
  }
}
