package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deepc.api.operator.Command.ABORT_EXCITATION;
import static org.deepc.api.operator.Command.ARM_EXCITATION;
import static org.deepc.api.operator.Command.BUILD_HANKEL;
import static org.deepc.api.operator.Command.RELEASE_PLANT;
import static org.deepc.api.operator.Command.SWITCH_TO_DEEPC;
import static org.deepc.api.operator.Command.SWITCH_TO_PLL;

import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.State;
import org.deepc.api.operator.UnitStatus;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.SimulatedGrid;
import org.junit.jupiter.api.Test;

class CommandTest {
  @Test
  void theOperatorsSequenceOpensOneStepAtATime() {
    Rig rig = new Rig();
    assertThat(rig.state()).isEqualTo(State.OFFLINE);
    assertThat(rig.status().allowed()).containsExactly(RELEASE_PLANT);

    assertThat(rig.run(5).refusal(ARM_EXCITATION)).contains("not locked");
    assertThat(rig.locked().status().allowed()).containsExactly(ARM_EXCITATION, RELEASE_PLANT);
    assertThat(rig.refusal(BUILD_HANKEL)).contains("no recording");

    rig.accept(ARM_EXCITATION);
    assertThat(rig.run(251).status().allowed())
        .containsExactly(ABORT_EXCITATION, SWITCH_TO_PLL, RELEASE_PLANT);
    assertThat(rig.status().data().progress()).isEqualTo(50);
    assertThat(rig.run(250).state()).isEqualTo(State.PLL);
    assertThat(rig.status().data().samples()).isEqualTo(500);
    assertThat(rig.run(200).refusal(SWITCH_TO_DEEPC)).contains("No model");

    rig.built().accept(SWITCH_TO_DEEPC);
    assertThat(rig.status().allowed()).containsExactly(BUILD_HANKEL, SWITCH_TO_PLL, RELEASE_PLANT);
    assertThat(rig.run(5).method.engagements).isEqualTo(1);
  }

  @Test
  void aRefusalStaysInLastCommand() {
    Rig rig = new Rig().locked();
    String message = rig.refusal(SWITCH_TO_DEEPC);

    assertThat(rig.run(2000).status().lastCommand())
        .isEqualTo(new UnitStatus.LastCommand("SwitchToDeePC", false, message, 1));
  }

  @Test
  void aRecordingHoldsWhatWasSentAfterTheLimit() {
    Rig rig = new Rig("limits.current", "0.21").locked();
    long first = rig.unit.cycles().next() + 1;
    Segment rows =
        rig.recorded().built().method.lastRequest().recordings().get(0).segments().get(0);

    Cycle cycle = new Cycle();
    assertThat(rows.rows()).isEqualTo(500);
    for (int row = 0; row < 500; row++) {
      rig.unit.cycles().read(first + row, cycle);
      assertThat(cycle.state).isEqualTo(State.COLLECTING);
      assertThat(rows.get(row, 1)).isEqualTo(cycle.inputs[1]);
      assertThat(rows.get(row, 4)).isEqualTo(cycle.outputs[1]);
      assertThat(Math.hypot(rows.get(row, 1), rows.get(row, 2))).isLessThan(0.21 + 1e-12);
    }
  }

  @Test
  void aRecordingHoldsTheOperatingPointAgainstNewSetpoints() {
    Rig rig = new Rig("excitation.idOffset", "0").locked();
    rig.unit.setPower(0.5, 0);
    rig.run(300).accept(ARM_EXCITATION);

    assertThat(rig.unit.setPower(0, 0).message()).contains("after the recording");
    assertThat(rig.largestErrorOfP(0.5, 499)).isLessThan(0.12);
    assertThat(rig.run(300).p()).isCloseTo(0, within(1e-3));
  }

  @Test
  void aRecordingIsSplitAtLostAndSkippedSamples() {
    Rig rig = new Rig().locked();
    rig.accept(ARM_EXCITATION);
    rig.run(101).link.quality = Quality.LATE;
    rig.run(2).link.quality = Quality.GOOD;
    rig.run(150).step(3);

    Recording recording = rig.run(600).built().method.lastRequest().recordings().get(0);

    assertThat(recording.segments()).extracting(Segment::rows).containsExactly(100, 150, 250);
  }

  @Test
  void anAbortedRecordingIsDropped() {
    Rig rig = new Rig().locked();
    rig.accept(ARM_EXCITATION);
    rig.run(100).accept(ABORT_EXCITATION);

    assertThat(rig.state()).isEqualTo(State.PLL);
    assertThat(rig.run(200).p()).isCloseTo(0, within(1e-3));
    assertThat(rig.refusal(BUILD_HANKEL)).contains("no recording");
  }

  @Test
  void aRecordingStopsItselfOutsideTheSafeBand() {
    Rig rig = new Rig().locked();
    rig.accept(ARM_EXCITATION);
    rig.run(100).converter.set(SimulatedGrid.Parameter.PHASE_JUMP, 40);

    assertThat(rig.run(3).state()).isEqualTo(State.PLL);
    assertThat(rig.status().data().message()).contains("Vq", "safe band");
  }

  @Test
  void aRecordingStopsWhenTheDataManagerGoes() {
    Rig rig = new Rig().locked();
    rig.accept(ARM_EXCITATION);
    rig.run(100).unit.attachCollector(null);

    assertThat(rig.run(200).status().data().message()).contains("removed");
    assertThat(rig.refusal(ARM_EXCITATION)).contains("data manager is not running");
  }

  @Test
  void armingIsRefusedOnALinkSlowerThanThePeriod() {
    Rig rig = new Rig().locked();
    rig.link.roundTrip = Duration.ofNanos(3_400_000);

    assertThat(rig.refusal(ARM_EXCITATION)).contains("3.4 ms", "1 ms");
  }

  @Property(seed = "7", tries = 40)
  void allowedForetellsEveryAnswerAndTheLimitAlwaysHolds(
      @ForAll @Size(40) List<@IntRange(max = 10) Integer> actions) {
    Rig rig = new Rig("excitation.rows", "30").locked();
    for (int action : actions) {
      if (action < Command.values().length) {
        Command command = Command.values()[action];
        UnitStatus before = rig.status();
        boolean accepted = rig.unit.execute(command).isAccepted();
        assertThat(accepted).isEqualTo(before.allowed().contains(command));
        assertThat(accepted || rig.state() == before.state()).isTrue();
      } else if (action == 7) {
        rig.link.quality = rig.link.quality == Quality.GOOD ? Quality.BAD : Quality.GOOD;
      } else {
        rig.unit.setPower(action - 9, 1);
      }
      rig.run(40);
      assertThat(Math.hypot(rig.converter.appliedInput(1), rig.converter.appliedInput(2)))
          .isLessThan(1.2 + 1e-9);
    }
    assertThat(rig.link.writes + rig.link.releases).isEqualTo(300 + 40 * 40);
  }
}
