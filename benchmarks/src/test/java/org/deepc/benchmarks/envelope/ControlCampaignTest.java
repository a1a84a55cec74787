package org.deepc.benchmarks.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deepc.api.operator.Setting;
import org.deepc.benchmarks.envelope.Violation.Kind;
import org.deepc.offline.gridtest.LoadFlow;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.ScenarioFile;
import org.deepc.offline.scenario.ScenarioText;
import org.deepc.offline.scenario.Trace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlCampaignTest {
  @Test
  void aHundredDrawnCasesKeepTheInvariants() {
    List<Verdict> verdicts = ControlCampaign.run(1, 100).toList();

    assertThat(verdicts).filteredOn(Verdict::failed).isEmpty();
    assertThat(verdicts).filteredOn(each -> each.apart().isPresent()).hasSizeLessThan(5);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "202924, a recording while Q is held back",
    "207697, a bridge that bites into P while recording",
    "207270, full load near the voltage's collapse",
    "201440, absorbing at the current limit where more Q lowers the current",
    "200176, an unbalanced fault that the guard could feed",
    "214155, an unbalanced fault that leaves the mean voltage normal",
    "206010, a model that rings in Vq",
    "209631, a limit that noise lets go for moments",
    "300241, a series capacitor on a stiff grid",
    "305153, a fault that clears while the unit absorbs across a weak grid",
    "301257, harmonics that look like a bridge at its limit",
    "304951, a bridge at its limit on a weak grid",
    "309437, harmonics at the current limit",
    "308776, a small share of the model",
    "305290, a limit that a swinging voltage seems to free",
    "313608, a lasting unbalance at a large load angle",
    "308422, a step that would measure the grid during a fault",
    "314586, a voltage that returns to a tripped unit",
    "517728, a circuit that not even the PLL holds at no load",
    "500545, a fit that could stop at a series capacitor",
    "481818, rows from a moderate load that give too little margin",
    "473096, a bridge that bites into Vd while recording",
    "308920, a recording at a large load angle",
    "321649, a step that sets a weak grid ringing",
    "504669, a ramp back into the model's range",
    "538004, a model that is learnt from the circuit of a recording at full load",
    "513638, harmonics in the first row of a recording",
    "517427, a guard's answer that the power loops would keep",
    "513599, an unbalanced fault behind averaged sensors",
    "519757, a ramp to the voltage's collapse",
    "539396, a series capacitor that hides how weak the grid is",
    "508743, a step that the model predicts badly",
    "517298, a swing at the current limit",
    "555553, a step that is taken back at once",
    "563142, a ringing step that makes the grid look strong",
    "563607, a bridge's limit that would outlast the high voltage",
    "566380, a bridge that cuts one peak off Vd while recording",
    "570130, a swell that ends near the voltage's collapse",
    "576923, a ramp that the PLL would take for a change of frequency",
    "571874, a filter whose ringing misleads the guard",
    "577146, a voltage that falls while it rings",
    "577966, overmodulation at the top of the band",
    "578790, a test signal that the guard would take for a fault",
    "543942, a step in which the model loses the voltage's angle",
    "600649, a series capacitor that makes the collapse seem near",
    "612567, a model that rings at the top of the band",
    "613105, a recording at full load on the bridge's limit",
    "572761, a bridge that cuts one peak off a quiet Vd",
    "577500, a bite that the circuit does not foresee",
    "577403, a recording whose first step rings for long",
    "647793, a step down from full load at the bottom of the band",
    "648212, a guard that keeps a weak grid ringing at the current limit",
    "579042, a load at which the PLL makes every move, with little margin"
  })
  void aHardCaseKeepsTheInvariants(long seed, String what) {
    assertThat(Verdict.of(Case.drawn(seed)).violation()).as(what).isEmpty();
  }

  @Test
  void aConverterWhoseOwnFilterResonatesIsCountedApart() {
    assertThat(Verdict.of(Case.drawn(315929)).apart()).contains(Verdict.Apart.FILTER);
  }

  @Test
  void aPrintedCaseIsTheScenarioThatRan(@TempDir Path folder) throws IOException {
    for (long seed = 1; seed <= 3; seed++) {
      Scenario drawn = Case.drawn(seed).scenario();
      Path file = Files.writeString(folder.resolve("case.json"), ScenarioText.of(drawn));

      assertThat(Trace.of(ScenarioFile.read(file)).summedError(0, drawn.duration()))
          .isEqualTo(Trace.of(drawn).summedError(0, drawn.duration()));
    }
  }

  @ParameterizedTest
  @CsvSource({"limits.pMax, 0.5, SETTLING", "rideThrough.highCurve, 1.01:0.1, TRIP"})
  void aUnitThatIsWorseThanItShouldBeIsFoundOut(String key, String value, Kind kind) {
    Scenario hobbled =
        Scenario.switched(3, Event.set(0.3, Setting.P0, 0.9))
            .with("simulator.grid.harmonic5", 0.04)
            .with(key, value);

    Verdict verdict = Verdict.of(new Case(0, hobbled, List.of(3.0), List.of()));

    assertThat(verdict.failed()).isTrue();
    assertThat(verdict.violation().orElseThrow().kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 0, 0.5, 0", "3, 0.4, -0.8, 0.2", "10, 0.2, 0.3, -0.6"})
  void theLoadFlowAgreesWithTheCircuit(double scr, double compensation, double p, double q) {
    Scenario scenario =
        Scenario.switched(1.5, Event.set(0.2, Setting.P0, p), Event.set(0.2, Setting.Q0, q))
            .with("simulator.grid.scr", scr)
            .with("simulator.grid.seriesCompensation", compensation);

    Rest rest = Rest.before(1.5, Trace.of(scenario), scenario);

    assertThat(new LoadFlow(scenario).voltage(rest.p(), rest.q()))
        .isCloseTo(rest.voltage(), within(0.01));
  }
}
