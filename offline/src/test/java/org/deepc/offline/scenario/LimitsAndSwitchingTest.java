package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deepc.api.plant.Converter.ID_REF;
import static org.deepc.api.plant.Converter.IQ_REF;
import static org.deepc.api.plant.Converter.P;

import java.util.DoubleSummaryStatistics;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.trace.TraceRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, switches and rebuilds in closed loop. */
class LimitsAndSwitchingTest {
  @ParameterizedTest
  @ValueSource(strings = {"offset-free", "paper"})
  void powerStopsAtItsLimitAndLeavesItAtOnce(String formulation) {
    Trace trace =
        Scenarios.runCleanly(
            Scenarios.shipped("power-limit").with("tuning.formulation", formulation));

    assertThat(trace.output(P, 2, 2.5).getMax()).isBetween(0.248, 0.252);
    assertThat(trace.output(P, 2.505, 3).getMax()).isLessThan(0.105);
  }

  @Test
  void aReferenceBeyondALimitShowsAsAnActiveConstraint() {
    Trace trace = Trace.of(Scenarios.shipped("power-limit").followedBy(2.4));

    assertThat(trace.report().status().diagnostics().cycle().plan().activeConstraints())
        .isPositive();
  }

  @Test
  void nothingWindsUpAtTheCurrentLimit() {
    Trace trace =
        Scenarios.runCleanly(
            Scenarios.running(1, 0)
                .followedBy(
                    1.6,
                    Event.grid(0.9, Parameter.VOLTAGE, 0.7),
                    Event.grid(1.4, Parameter.VOLTAGE, 1)));

    assertThat(trace.between(1.3, 1.4).map(TraceRow::inputs))
        .allSatisfy(u -> assertThat(Math.hypot(u[ID_REF], u[IQ_REF])).isBetween(1.17, 1.2 + 1e-9));
    assertThat(trace.error(P, 1.42, 1.6).getMax()).isLessThan(0.01);
    assertThat(trace.offset(1.5, 1.6)).isLessThan(0.001);
  }

  @Test
  void aSetpointBeyondTheCurrentLimitKeepsTheFrameLockedAndGivesPTheCurrent() {
    Trace trace =
        Scenarios.runCleanly(
            Scenarios.running(0.9, 0.3).with("limits.current", 0.4).followedBy(1.3));

    double power = trace.output(P, 1.2, 1.3).getAverage();
    assertThat(power).isBetween(0.38, 0.401);
    assertThat(trace.output(Converter.Q, 1.2, 1.3).getAverage()).isCloseTo(0, within(0.01));
    assertThat(trace.output(Converter.VQ, 1.2, 1.3).getAverage()).isCloseTo(0, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"offset-free", "paper"})
  void anOutputLimitThatCannotBeMetGivesWay(String formulation) {
    Trace trace =
        Scenarios.runCleanly(
            Scenarios.running(0, 0)
                .with("tuning.formulation", formulation)
                .with("limits.current", 0.4)
                .followedBy(1.5, Event.set(0.9, Setting.P_MIN, 0.6)));

    assertThat(trace.report().status().diagnostics().cycle().plan().limitsSoftened()).isTrue();
    assertThat(trace.output(P, 1.3, 1.5).getMin()).isGreaterThan(0.38);
    assertThat(trace.output(Converter.VQ, 1.3, 1.5).getAverage()).isCloseTo(0, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"offset-free, 0.04", "offset-free, 0.5", "paper, 0.04", "paper, 0.5"})
  void switchesAndRebuildsHaveNoBump(String formulation, double inductance) {
    Trace trace =
        Scenarios.runCleanly(
            Scenarios.built(inductance)
                .with("tuning.formulation", formulation)
                .followedBy(
                    1.8,
                    Event.set(0.75, Setting.P0, 0.8),
                    Event.command(1.2, Command.SWITCH_TO_DEEPC),
                    Event.tune(1.4, "lambdaG", "30"),
                    Event.command(1.6, Command.SWITCH_TO_PLL)));

    DoubleSummaryStatistics power = trace.output(P, 1.19, 1.8);
    assertThat(power.getMax() - power.getMin()).isLessThan(0.01);
    assertThat(trace.between(1.2, 1.6)).allMatch(row -> row.state().equals("DeePC"));
    assertThat(trace.report().status().model().report().message()).contains("lambdaG 30");
  }

  @Test
  void aFailedRebuildLeavesTheRunningModelAlone() {
    Scenario running = Scenarios.running(0.5, 0).followedBy(1.1);

    Trace disturbed = Trace.of(running.followedBy(1.1, Event.tune(0.9, "matrix", "page")));

    assertThat(disturbed.report().refusals())
        .singleElement()
        .asString()
        .contains("too little data");
    assertThat(disturbed.rows())
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(Trace.of(running).rows());
  }

  @Test
  void theShadowShowsHowWellItPredictsAndWhatItWouldDo() {
    Scenario shadow = Scenarios.built(0.04).followedBy(1.2, Event.set(0.75, Setting.P0, 0.5));

    Trace calm = Trace.of(shadow);
    Trace jumped = Trace.of(shadow.followedBy(1.2, Event.grid(1.197, Parameter.PHASE_JUMP, 20)));

    assertThat(calm.report().status().state()).isEqualTo(State.PLL);
    assertThat(calm.report().status().model().predictionError()).isLessThan(1e-4);
    assertThat(calm.report().status().model().move().get(ID_REF)).isCloseTo(0.5, within(0.01));
    assertThat(jumped.report().status().model().predictionError()).isGreaterThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "controlHorizon, 4",
    "regulariser, projection",
    "lambdaG, auto",
    "tIni, 10",
    "horizon, 5"
  })
  void otherTuningsTrackToo(String key, String value) {
    Scenario scenario = Scenarios.running(0.3, -0.2).withNoise(1e-8).followedBy(1.2);

    Trace trace = Scenarios.runCleanly(scenario.with("tuning." + key, value));

    assertThat(trace.offset(1, 1.2)).isLessThan(0.001);
    assertThat(trace.summedError(0.8, 1.2)).isNotEqualTo(Trace.of(scenario).summedError(0.8, 1.2));
  }
}
