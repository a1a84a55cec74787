package org.deepc.app.onboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.deepc.api.data.TripRecord;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.data.DataManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnBoardUnitTest {
  private final Site site = new Site(1);

  @TempDir Path home;

  @Test
  void aNewRuntimeFindsTheDeviceUnderDeePCAndSendsItNothing() {
    site.start(home).onDeePC(0.3).kill();
    assertThat(site.largestErrorOfP(0.3, 1000)).isLessThan(1e-3);

    Site.Runtime next = site.start(home);

    assertThat(site.largestErrorOfP(0.3, 2500)).isLessThan(1e-3);
    assertThat(next.isInCharge()).isTrue();
    assertThat(next.status().state()).isEqualTo(State.DEEPC);
    assertThat(next.status().setting(Setting.P0)).isEqualTo(0.3);
    assertThat(next.status().model().state()).isEqualTo(ModelState.READY);
    assertThat(next.status().diagnostics().cycle().health().cycles())
        .isCloseTo(site.now, within(30L));
    assertThat(next.status().alarms()).isEmpty();
    assertThat(site.method.loaded).hasSize(1);
  }

  @Test
  void aNewRuntimeKeepsTheLimitsThatWereWritten() {
    Site.Runtime first = site.start(home).onDeePC(0.9);
    assertThat(site.await(first.unit.submit(Setting.CURRENT_MAX, 0.3)).isAccepted()).isTrue();
    site.largestErrorOfP(0.3, 2000);
    first.kill();

    Site.Runtime next = site.start(home);

    assertThat(site.largestErrorOfP(0.3, 4000)).isLessThan(0.03);
    assertThat(next.isInCharge()).isTrue();
    assertThat(next.status().setting(Setting.P0)).isEqualTo(0.9);
    assertThat(next.status().setting(Setting.CURRENT_MAX)).isEqualTo(0.3);
  }

  @Test
  void aRuntimeWithoutTheModelLeavesItRunningAndRefusesOtherLimits() {
    site.start(null).onDeePC(0.3).kill();
    Site.Runtime next = site.start(null);
    assertThat(site.largestErrorOfP(0.3, 2500)).isLessThan(1e-3);

    next.setPower(0.5);
    Outcome limit = site.await(next.unit.submit(Setting.P0_MAX, 0.4));

    assertThat(site.device().state()).isEqualTo(State.DEEPC);
    assertThat(site.device().power().p0()).isEqualTo(0.5);
    assertThat(limit.isAccepted()).isFalse();
    assertThat(limit.message()).contains("a model that this runtime does not have");
  }

  @ParameterizedTest
  @CsvSource({"hold, DEEPC, 0.3", "pll, PLL, 0.3", "safe, PLL, 0.1"})
  void aKeySaysWhatFollowsALongSilence(String then, State state, double p) {
    site.start(
            null, "onboard.silence", "3", "onboard.afterSilence", then, "setpoints.safeP0", "0.1")
        .onDeePC(0.3)
        .kill();

    site.run(2900);
    assertThat(site.device().state()).isEqualTo(State.DEEPC);
    site.run(600);

    assertThat(site.device().state()).isEqualTo(state);
    assertThat(site.p()).isCloseTo(p, within(1e-3));
  }

  @Test
  void theSequenceRunsOverASlowThinLine() {
    Site.Runtime runtime = site.start(null);
    runtime.line.latency = 150;
    runtime.line.bytesPerMilli = 12;

    runtime.onDeePC(0.3);

    assertThat(site.p()).isCloseTo(0.3, within(1e-3));
    assertThat(site.method.loaded).isEqualTo(site.method.built);
  }

  @Test
  void theLawArrivesOverALineThatNeverCarriesItWhole() {
    Site.Runtime runtime = site.start(null);
    runtime.record();
    runtime.line.mostBytes = 20_000;

    runtime.accept(Command.BUILD_HANKEL);
    site.until("the law", 30_000, () -> site.device().plan().made());

    assertThat(runtime.line.bytesSent).isGreaterThan(2 * 20_000);
    assertThat(site.method.loaded).isEqualTo(site.method.built);
  }

  @Test
  void aRequestThatIsCutOrDamagedAtAnyByteOrSentAgainChangesNothing() {
    Site.Runtime runtime = site.start(null);
    site.until("charge", 1000, runtime::isInCharge);
    site.run(200);
    AtomicReference<byte[]> last = new AtomicReference<>();
    site.delivery =
        (from, request) -> {
          double before = site.device().power().p0();
          for (int at = 0; at < request.length; at++) {
            byte[] damaged = request.clone();
            damaged[at] ^= 0x10;
            site.end.answer(damaged);
            site.end.answer(Arrays.copyOf(request, at));
          }
          assertThat(site.device().power().p0()).isEqualTo(before);
          byte[] reply = site.end.answer(request);
          last.compareAndSet(null, site.device().power().p0() == before ? null : request);
          return reply;
        };

    runtime.setPower(0.4);
    runtime.setPower(0.1);
    site.end.answer(last.get());

    assertThat(site.device().power().p0()).isEqualTo(0.1);
  }

  @Test
  void aLawThatTheDeviceRefusesIsRejectedAndTheOldOneRunsOn() {
    Site.Runtime runtime = site.start(null).onDeePC(0.3);
    site.method.refusal = "it is too large";

    runtime.unit.tune("lambdaG", "20");

    assertThat(site.largestErrorOfP(0.3, 500)).isLessThan(1e-3);
    assertThat(runtime.status().state()).isEqualTo(State.DEEPC);
    assertThat(runtime.status().model().state()).isEqualTo(ModelState.REJECTED);
    assertThat(runtime.status().alarms().get(Alarm.POOR_MODEL)).contains("it is too large");
  }

  @Test
  void aLimitIsAnsweredOnceItApplies() {
    Site.Runtime runtime = site.start(null).onDeePC(0.3);

    Outcome outcome = site.await(runtime.unit.submit(Setting.P0_MAX, 0.2));

    assertThat(outcome.message()).endsWith("Now P0 = 0.2, Q0 = 0.");
    assertThat(site.method.loaded).hasSize(1);
  }

  @Test
  void aSilentDeviceIsOfflineAndTakesNoSetpoints() {
    Site.Runtime runtime = site.start(null).onDeePC(0.3);
    runtime.line.deadUntil = site.now + 6000;

    site.run(5000);

    CycleLog log = runtime.unit.cycles();
    Cycle newest = new Cycle();
    log.read(log.next() - 1, newest);
    assertThat(newest.quality.isUsable()).isFalse();
    assertThat(runtime.status().state()).isEqualTo(State.OFFLINE);
    assertThat(runtime.status().alarms()).containsOnlyKeys(Alarm.LINK_LOST);
    assertThat(runtime.unit.setPower(0, 0).isAccepted()).isFalse();
    assertThat(site.largestErrorOfP(0.3, 2000)).isLessThan(1e-3);
    assertThat(runtime.status().state()).isEqualTo(State.DEEPC);
  }

  @Test
  void aStandbyTakesOverOnlyFromARuntimeThatIsSilentOrHasReleased() {
    Site.Runtime first = site.start(null).onDeePC(0.3);
    Site.Runtime standby = site.start(null);
    Site.Runtime watcher = site.start(null, "authority.take", "never");
    site.run(3000);
    assertThat(standby.status().alarms()).containsOnlyKeys(Alarm.NOT_IN_CHARGE);
    assertThat(standby.unit.execute(Command.SWITCH_TO_PLL).isAccepted()).isFalse();
    assertThat(watcher.status().state()).isEqualTo(State.DEEPC);

    first.accept(Command.RELEASE_PLANT);

    assertThat(site.largestErrorOfP(0.3, 200)).isLessThan(1e-3);
    assertThat(site.device().state()).isEqualTo(State.PLL);
    assertThat(site.runtimes.stream().filter(Site.Runtime::isInCharge)).containsExactly(standby);
  }

  @ParameterizedTest
  @CsvSource({"0", "4000"})
  void aTripIsRecordedEvenIfNobodyListened(long outage) throws IOException {
    // Only the model may trip: were the PLL to trip after it, the record would be of that trip.
    Site.Runtime runtime =
        site.start(
                home,
                "protection.time",
                "0.01",
                "protection.vq",
                "1",
                "protection.oscillation",
                "1",
                "protection.predictionError",
                "0.02")
            .onDeePC(0.3);
    site.run(3000);
    runtime.line.deadUntil = site.now + outage;
    site.converter.set(Parameter.PHASE_JUMP, 80);

    site.until(
        "the record", 8000, () -> !runtime.status().diagnostics().lastTripRecord().isEmpty());

    TripRecord record =
        new DataManager(home)
            .loadTrip("Converter1", runtime.status().diagnostics().lastTripRecord());
    int state =
        record.signals().stream().map(signal -> signal.name()).toList().indexOf("StateCode");
    assertThat(record.tripRow()).isEqualTo(3000);
    assertThat(record.rows().get(record.tripRow() - 1, state)).isEqualTo(State.DEEPC.code());
    assertThat(record.rows().get(record.tripRow(), state)).isEqualTo(State.FALLBACK.code());
    assertThat(runtime.status().alarms().get(Alarm.TRIP)).startsWith(record.cause());
    runtime.accept(Command.RESET_FAULT);
  }

  @Test
  void aRuntimeIsNotInChargeWhileItsReleaseIsUnderWay() {
    Site.Runtime first = site.start(null);
    first.line.latency = 300;
    site.until("charge", 3000, first::isInCharge);
    Site.Runtime standby = site.start(null);

    var release = first.unit.submit(Command.RELEASE_PLANT);
    site.until("the standby", 2000, standby::isInCharge);

    assertThat(release).isNotDone();
    assertThat(first.isInCharge()).isFalse();
  }

  @Test
  void aDeviceWithAnotherPeriodIsLeftAlone() {
    Site.Runtime runtime = site.start(null, "period", "2ms");

    site.run(500);

    assertThat(runtime.isInCharge()).isFalse();
    assertThat(runtime.status().diagnostics().link().detail()).contains("every 1 ms", "set period");
  }
}
