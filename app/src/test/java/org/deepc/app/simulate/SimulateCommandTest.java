package org.deepc.app.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.app.harness.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command as a user calls it. */
class SimulateCommandTest {
  @TempDir private Path folder;

  private Invocation simulate(String json, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("scenario.json"), json.replace('\'', '"'));
    return Invocation.of("simulate", Stream.concat(Stream.of(file), Stream.of(options)).toArray());
  }

  @Test
  void anEmptyScenarioIdlesOnThePllWithOneRowAPeriod() throws IOException {
    Invocation result = simulate("{}");

    assertThat(result.status()).isZero();
    assertThat(result.lines()).hasSize(2501);
    assertThat(result.lines().get(0)).isEqualTo("time,state,dOmega,IdRef,IqRef,Vq,P,Q,P0,Q0");
    assertThat(result.lines().get(1)).startsWith("0,PLL,");
    assertThat(result.lines().get(2500)).startsWith("2.499,PLL,");
  }

  @Test
  void anEventActsOnItsOwnRowAndReachesThePlantAfterTheDelay() throws IOException {
    Invocation result =
        simulate("{'duration': 0.6, 'delay': 2, 'events': [{'at': 0.5, 'set': {'P0': 0.3}}]}");

    List<String[]> rows = result.lines().stream().skip(1).map(row -> row.split(",", -1)).toList();
    assertThat(rows.get(499)[8]).isEqualTo("0");
    assertThat(rows.get(500)[8]).isEqualTo("0.3");
    assertThat(Double.parseDouble(rows.get(501)[3])).isCloseTo(0, within(1e-4));
    assertThat(Double.parseDouble(rows.get(502)[3])).isGreaterThan(0.01);
  }

  @Test
  void theSeedAloneDecidesTheNoise() throws IOException {
    String scenario = "{'version': 1, 'duration': 0.2, 'noisePower': 1e-7, 'seed': %s}";
    Path saved = folder.resolve("trace.csv");

    Invocation toFile = simulate(scenario.formatted(5), "--out", saved.toString());

    assertThat(toFile.out()).isEmpty();
    assertThat(Files.readString(saved))
        .isEqualTo(simulate(scenario.formatted(5)).out())
        .isNotEqualTo(simulate(scenario.formatted(6)).out());
  }

  @Test
  void aRefusedEventIsReportedAndTheTraceIsStillWhole() throws IOException {
    Invocation result =
        simulate("{'duration': 0.2, 'events': [{'at': 0.1, 'command': 'SwitchToDeePC'}]}");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("at 0.1 s: SwitchToDeePC was refused");
    assertThat(result.lines()).hasSize(201);
  }

  @Test
  void aTripIsReportedWithItsTime() throws IOException {
    Invocation result =
        simulate("{'duration': 1, 'lostSamples': 0.5, 'unit': {'protection.missedSamples': 4}}");

    assertThat(result.status()).isZero();
    assertThat(result.err()).startsWith("deepc: tripped at 0.");
    assertThat(result.out()).contains(",Fallback,");
  }

  @Test
  void theRivalRunsTheSameScenarioWithoutItsCommands() throws IOException {
    Invocation result =
        simulate(
            "{'duration': 0.3, 'simulator': {'model': 'switched', 'sensors.averaged': true},"
                + " 'events': [{'at': 0.1, 'set': {'P0': 0.5}, 'command': 'SwitchToDeePC'}]}",
            "--rival");

    assertThat(result.status()).isZero();
    assertThat(result.lines().get(0)).endsWith(",Q0,Vd,ridingThrough,peakCurrent");
    assertThat(result.lines().get(100).split(",")[8]).isEqualTo("0");
    assertThat(result.lines().get(101).split(",")[8]).isEqualTo("0.5");
    assertThat(Double.parseDouble(result.lines().get(300).split(",")[6]))
        .isCloseTo(0.5, within(0.02));
    simulate("{}", "--rival").fails(2, "needs simulator.model = switched");
  }

  @Test
  void theScenarioIsNeverOverwritten() throws IOException {
    Path scenario = folder.resolve("scenario.json");

    assertThat(simulate("{}", "--out", scenario.toString()).status()).isEqualTo(2);
    assertThat(scenario).hasContent("{}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'lamdaG': 1}                                  | "lamdaG" is no known key
          {'version': 2}                                 | "version" must be
          {'period': 1}                                  | "period" must be from 0.0005 to 0.1
          {'duration': 1e9}                              | "duration" must be from 0 to 86400
          {'delay': 0.5}                                 | "delay" must be a whole number
          {'lambdaG': -1}                                | lambdaG = '-1' must be from
          {'formulation': 'velocity'}                    | paper, offset-free
          {'lambdaG': 1, 'tuning': {'lambdaG': 2}}       | is also set
          {'tuning': {'controlHorizon': 13}}             | must not exceed horizon
          {'unit': {'pll.kq': 1}}                        | unknown key 'pll.kq'
          {'unit': {'simulator.delay': 1}}               | cannot be set here
          {'grid': {'frequency': 60}}                    | "grid.frequency" must be from 45 to 55
          {'grid': {'harmonic5': 0.03}}                  | "grid.harmonic5" needs simulator.model
          {'grid': {'scr': 3, 'inductance': 0.3}}        | give it or them
          {'simulator': {'filter.l3': 1}}                | unknown key 'simulator.filter.l3'
          {'simulator': {'model': 'switched'}, 'period': 0.00125} | a multiple of 0.1 ms
          {'events': [{'command': 'BuildHankel'}]}       | "events[0].at" is missing
          {'events': [{'at': 1}]}                        | does nothing
          {'events': [{'at': 1, 'command': 'Go'}]}       | must be one of ArmExcitation
          {'events': [{'at': 1, 'set': {'P0Max': 1}}]}   | Setpoints.P0Max, Limits.P0Max
          """)
  void aWrongScenarioGetsOneLineThatNamesTheCause(String json, String cause) throws IOException {
    Invocation result = simulate(json);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("scenario.json", cause).hasLineCount(1);
  }
}
