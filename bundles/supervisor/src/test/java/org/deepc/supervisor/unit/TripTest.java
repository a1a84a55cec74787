package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deepc.api.data.TripRecord;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Quality;
import org.deepc.data.store.FileStore;
import org.deepc.simulator.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TripTest {
  private final Rig rig = new Rig().onDeePC(0.8);

  static Stream<Consumer<double[]>> failures() {
    return Stream.of(
        move -> move[1] = Double.NaN,
        move -> move[0] = Double.NEGATIVE_INFINITY,
        move -> {
          move[1] = -1;
          throw new IllegalStateException("broken");
        },
        move -> {
          throw new StackOverflowError();
        });
  }

  @ParameterizedTest
  @MethodSource("failures")
  void thePllMakesTheMoveOfTheCycleInWhichTheControllerFails(Consumer<double[]> failure) {
    int writes = rig.link.writes;
    rig.method.tamper = failure;

    assertThat(rig.run(1).state()).isEqualTo(State.FALLBACK);
    assertThat(rig.link.writes).isEqualTo(writes + 1);
    assertThat(rig.largestErrorOfP(0.8, 300)).isLessThan(1e-3);
    assertThat(rig.fault()).isEqualTo("The controller failed.");
    assertThat(rig.status().model().state()).isEqualTo(ModelState.REJECTED);
  }

  @Test
  void aFailureInTheShadowCostsOnlyTheModel() {
    rig.accept(Command.SWITCH_TO_PLL);
    rig.method.tamper = move -> move[2] = Double.NaN;

    assertThat(rig.run(5).state()).isEqualTo(State.PLL);
    assertThat(rig.refusal(Command.SWITCH_TO_DEEPC)).contains("not a finite number");
  }

  @Test
  void aRemovedControllerGivesWayAtOnceAndItsSuccessorHasTheModel() {
    rig.controllers.remove(rig.method);
    rig.unit.controllersChanged();

    assertThat(rig.run(1).fault()).isEqualTo("The controller was removed.");
    assertThat(rig.largestErrorOfP(0.8, 300)).isLessThan(1e-3);

    rig.controllers.add(new ScriptedMethod("deepc"));
    rig.unit.controllersChanged();
    assertThat(rig.run(20).status().model().state()).isEqualTo(ModelState.READY);
    assertThat(rig.status().model().version()).isEqualTo(1);
    assertThat(rig.refusal(Command.SWITCH_TO_DEEPC)).contains("Reset the fault");
  }

  @Test
  void thePllGoesOnFromWhatTheLimitsLeftOfAWildMove() {
    rig.method.tamper = move -> move[1] = 50;
    rig.run(1);
    rig.controllers.remove(rig.method);
    rig.unit.controllersChanged();
    rig.run(60);

    assertThat(rig.largestErrorOfP(0.8, 1)).isLessThan(0.1);
  }

  @Test
  void wildMovesAreHeldToTheLimits() {
    rig.method.tamper = move -> Arrays.fill(move, 1e200);
    rig.run(1);

    assertThat(rig.converter.appliedInput(0)).isEqualTo(0.5);
    assertThat(Math.hypot(rig.converter.appliedInput(1), rig.converter.appliedInput(2)))
        .isLessThan(1.2 + 1e-12);
  }

  @Test
  void aFewLateSamplesAreRiddenThroughAndCounted() {
    for (int burst = 0; burst < 10; burst++) {
      rig.link.quality = Quality.LATE;
      assertThat(rig.largestErrorOfP(0.8, 4)).isLessThan(1e-3);
      rig.link.quality = Quality.GOOD;
      rig.run(1);
    }

    assertThat(rig.state()).isEqualTo(State.DEEPC);
    assertThat(rig.status().diagnostics().cycle().health().missedSamples()).isEqualTo(40);
    assertThat(rig.method.missed).isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource({
    "opc.tcp://127.0.0.1:1, LATE, true",
    "opc.tcp://127.0.0.1:1, BAD, false",
    "simulator, LATE, false"
  })
  void lateSamplesOnALinkNameThePriority(String plant, Quality quality, boolean named) {
    Rig linked = new Rig("plant", plant).locked();
    linked.link.quality = quality;

    assertThat(linked.run(5).state()).isEqualTo(State.FALLBACK);
    assertThat(linked.fault().contains("JAVA_OPTS=-Ddeepc.realtime=50")).isEqualTo(named);
  }

  @ParameterizedTest
  @CsvSource({
    "LATE, 5, in a row",
    "BAD, 1, bad quality",
    "FROZEN, 1, heartbeat",
    "DISCONNECTED, 1, connection"
  })
  void withoutSamplesThePlantGetsItsOwnPllBack(Quality quality, int cycles, String cause) {
    rig.link.quality = quality;

    assertThat(rig.run(cycles).fault()).contains(cause);
    assertThat(rig.link.releases).isEqualTo(1);
    assertThat(rig.status().alarms()).containsOnlyKeys(Alarm.TRIP, Alarm.LINK_LOST);
    assertThat(rig.run(100).refusal(Command.RESET_FAULT)).contains("no usable samples");

    rig.link.quality = Quality.GOOD;
    assertThat(rig.largestErrorOfP(0.8, 500)).isLessThan(1e-3);
    assertThat(rig.fault()).contains(cause);
    rig.accept(Command.RESET_FAULT);
    assertThat(rig.run(100).state()).isEqualTo(State.PLL);
    assertThat(rig.status().diagnostics().cycle().trips().count()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 1e30, -11})
  void nonsenseMarkedGoodIsNeverUsed(double value) {
    int observed = rig.method.observed;
    rig.link.tamper = sample -> sample.outputs[1] = value;

    assertThat(rig.run(10).fault()).contains("bad quality");
    assertThat(rig.method.observed).isEqualTo(observed);
  }

  @Test
  void aPlantThatThrowsCountsAsDisconnected() {
    rig.link.tamper =
        sample -> {
          throw new IllegalStateException("driver");
        };

    assertThat(rig.run(1).fault()).contains("connection");
  }

  @Test
  void aTakeOverByThePlantTrips() {
    rig.link.quality = Quality.TAKEN_OVER;

    assertThat(rig.run(1).fault()).contains("watchdog");
  }

  @Test
  void onlyASustainedPredictionErrorTrips() {
    rig.method.predictionError = 0.5;
    rig.run(60).method.predictionError = 0;
    assertThat(rig.run(300).state()).isEqualTo(State.DEEPC);

    rig.method.predictionError = 0.2;
    assertThat(rig.run(300).fault()).contains("prediction error");
    rig.accept(Command.RESET_FAULT);
    assertThat(rig.refusal(Command.SWITCH_TO_DEEPC)).contains("would trip");
    assertThat(rig.status().alarms()).containsOnlyKeys(Alarm.POOR_MODEL);
  }

  @Test
  void anOscillationTripsAndThePllCalmsIt() {
    rig.unit.tune("gain", "4");
    rig.unit.setPower(0.7, 0);

    assertThat(rig.run(400).fault()).contains("oscillation");
    assertThat(rig.run(300).p()).isCloseTo(0.7, within(1e-3));
  }

  @Test
  void restlessSetpointsAreNoOscillation() {
    Random random = new Random(1);
    for (int i = 0; i < 400; i++) {
      rig.unit.setPower(random.nextDouble(), random.nextDouble() - 0.5);
      rig.run(5);
    }

    assertThat(rig.state()).isEqualTo(State.DEEPC);
  }

  @Test
  void aControllerThatSlipsPolesTripsAndThePllLocksAgain() {
    rig.method.tamper = move -> move[0] = 0.05;
    rig.unit.configure(Rig.settings("protection.oscillation", "2"));

    assertThat(rig.run(400).fault()).isEqualTo("Synchronism with the grid was lost.");
    assertThat(rig.run(1000).p()).isCloseTo(0.8, within(1e-3));
  }

  @Test
  void powerThatTheGridCannotCarryIsWithheldUntilTheReset() {
    Rig weak = new Rig(new Grid(0.8, 50, 1.5, 0.05), 0, 0).locked();
    weak.unit.setPower(1, -0.5);

    assertThat(weak.run(3000).fault()).contains("Synchronism", "Power stays at zero");
    assertThat(weak.status().diagnostics().cycle().locked()).isTrue();
    assertThat(weak.p()).isCloseTo(0, within(1e-3));

    weak.unit.setPower(0.2, 0);
    weak.accept(Command.RESET_FAULT);
    assertThat(weak.run(1000).p()).isCloseTo(0.2, within(1e-3));
  }

  @Test
  void aTripSavesTheSecondsAroundItAtFullRate(@TempDir Path data) throws IOException {
    FileStore store = new FileStore(data);
    rig.unit.attachStore(store);
    rig.run(3000).link.quality = Quality.BAD;
    rig.run(10).link.quality = Quality.GOOD;
    rig.run(2100);

    TripRecord trip = store.loadTrip("Converter1", rig.status().diagnostics().lastTripRecord());

    assertThat(trip.cause()).contains("bad quality");
    assertThat(trip.rows().rows()).isEqualTo(5000);
    assertThat(trip.tripRow()).isEqualTo(3000);
    assertThat(trip.rows().get(2999, 8)).isEqualTo(State.DEEPC.code());
    assertThat(trip.rows().get(3000, 8)).isEqualTo(State.FALLBACK.code());
    assertThat(trip.rows().get(2998, 4)).isCloseTo(0.8, within(1e-3));
    assertThat(trip.rows().get(2999, 4)).isNaN();
  }

  @Test
  void aGridFaultLeavesARecordWithVdAndNoTrip(@TempDir Path data) throws IOException {
    FileStore store = new FileStore(data);
    rig.unit.attachStore(store);
    rig.link.tamper = sample -> sample.vd = 1;
    rig.run(3000).link.tamper = sample -> sample.vd = 0.3;
    assertThat(rig.run(100).status().rideThrough().active()).isTrue();
    rig.link.tamper = sample -> sample.vd = 1;
    rig.run(2100);

    TripRecord fault = store.loadTrip("Converter1", rig.status().rideThrough().lastRecord());
    assertThat(rig.state()).isEqualTo(State.DEEPC);
    assertThat(rig.status().diagnostics().lastTripRecord()).isEmpty();
    assertThat(fault.cause()).contains("grid fault");
    assertThat(fault.signals().get(9).name()).isEqualTo("Vd");
    assertThat(fault.rows().get(fault.tripRow() - 2, 9)).isEqualTo(1);
    assertThat(fault.rows().get(fault.tripRow() - 1, 9)).isEqualTo(0.3);
    assertThat(fault.rows().get(fault.tripRow() - 1, 10)).isZero();
    assertThat(fault.rows().get(fault.tripRow(), 10)).isEqualTo(1);
  }
}
