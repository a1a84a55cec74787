package org.deepc.benchmarks.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.offline.scenario.Event.command;
import static org.deepc.offline.scenario.Event.grid;

import java.util.Map;
import org.deepc.api.operator.Command;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.benchmarks.envelope.FormingVerdict.Invariant;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.scenario.Trace;
import org.junit.jupiter.api.Test;

class FormingCampaignTest {
  private static final Scenario FORMING =
      Scenario.switched(3, command(0.5, Command.START_FORMING))
          .with("forming.enabled", true)
          .with("simulator.grid.scr", 5);

  @Test
  void twelveDrawnCasesKeepTheInvariants() {
    assertThat(FormingCampaign.run(1, 12)).filteredOn(FormingVerdict::failed).isEmpty();
  }

  @Test
  void aSlipCountsOnlyWhereTheRivalHasNone() {
    Scenario tooFar = FORMING.followedBy(3, grid(2, Parameter.FREQUENCY, 45));
    Trace slipping = Trace.of(tooFar.with("protection.enabled", false));

    FormingVerdict onACalmGrid = FormingVerdict.of(FORMING, slipping);
    FormingVerdict onThatGrid = FormingVerdict.of(tooFar, slipping);

    assertThat(onACalmGrid.broken()).contains(Invariant.SLIP);
    assertThat(onACalmGrid.failed()).isTrue();
    assertThat(onThatGrid.broken()).contains(Invariant.SLIP);
    assertThat(onThatGrid.failed()).isFalse();
  }

  @Test
  void aTripCountsUnlessTheRivalResonatesAtThatTime() {
    Scenario resonant = FormingDraw.of(900_099);
    Trace tripped = Trace.of(resonant);

    FormingVerdict onThatFilter = FormingVerdict.of(resonant, tripped);
    FormingVerdict onAnother =
        FormingVerdict.of(resonant.with("simulator.filter.c", 0.05), tripped);

    assertThat(onThatFilter.broken()).contains(Invariant.REST);
    assertThat(onThatFilter.failed()).isFalse();
    assertThat(onAnother.failed()).isTrue();
  }

  @Test
  void twoSmallFiltersRingAgainstEachOtherWhereOneAloneDoesNot() {
    Scenario small =
        FORMING
            .with("simulator.filter.c", 0.03)
            .with("simulator.filter.l2", 0.04)
            .with("simulator.sensors.noise", 0);
    Scenario.Peer twin = new Scenario.Peer(1, Map.of());

    assertThat(Resonance.ringsByItself(small.withPeers(twin))).isTrue();
    assertThat(Resonance.ringsByItself(small)).isFalse();
    assertThat(Resonance.ringsByItself(FORMING.withPeers(twin))).isFalse();
  }

  @Test
  void aUnitThatTakesTheWrongShareIsFoundOut() {
    Scenario island =
        FORMING
            .with("simulator.grid.loadP", 0.6)
            .withPeers(new Scenario.Peer(1, Map.of()))
            .followedBy(
                3, command(0.5, Command.START_FORMING).onUnit(2), grid(0.6, Parameter.BREAKER, 0));
    Scenario greedy = island.withPeers(new Scenario.Peer(1, Map.of("forming.droop", "0.04")));

    FormingVerdict verdict = FormingVerdict.of(island, Trace.of(greedy));

    assertThat(verdict.broken()).contains(Invariant.SHARE);
    assertThat(verdict.failed()).isTrue();
  }
}
