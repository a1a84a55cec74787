package org.deepc.supervisor.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deepc.api.control.Controller;
import org.deepc.api.operator.Cycle;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.supervisor.settings.Derived;
import org.deepc.supervisor.settings.LiveLimits;
import org.deepc.supervisor.settings.UnitSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchedulerTest {
  private static final long MILLI = 1_000_000;

  private long now = -7 * MILLI; // The steady clock's origin is arbitrary.
  private long microsPerRead;
  private long slept;
  private long clockErrorMillis = 1_700_000_000_000L;
  private final Scheduler scheduler =
      new Scheduler(() -> now, () -> now / MILLI + clockErrorMillis);

  private ControlCycle add(String period, boolean lockstep) {
    UnitSettings settings = UnitSettings.of("A", Map.of("period", period));
    ControlCycle cycle =
        new ControlCycle(
            settings.unit().period(),
            Derived.parameters(settings, LiveLimits.of(settings.config())));
    cycle.plant().attach(new Idle(cycle.period(), lockstep));
    scheduler.add(cycle);
    return cycle;
  }

  private void runFor(long millis) {
    for (long end = now + millis * MILLI; now < end; ) {
      long wait = scheduler.runDue();
      now += Math.max(0, wait);
    }
  }

  private static long[] times(ControlCycle cycle) {
    Cycle row = new Cycle();
    return LongStream.range(0, cycle.log().next())
        .map(number -> cycle.log().read(number, row) ? row.timeNanos : -1)
        .toArray();
  }

  @Test
  void runsEachUnitAtItsOwnPeriodUntilItIsRemoved() {
    ControlCycle fast = add("1ms", false);
    ControlCycle slow = add("20ms", false);
    runFor(1000);
    scheduler.remove(slow);
    runFor(1000);

    assertThat(fast.log().next()).isEqualTo(2000);
    assertThat(slow.log().next()).isEqualTo(50);
    assertThat(fast.health().overruns()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"16, false", "22, true"})
  void fiftyUnitsAreLateOnlyIfTheirWorkOutlastsThePeriod(long microsEach, boolean late) {
    List<ControlCycle> cycles = Stream.generate(() -> add("1ms", true)).limit(50).toList();
    microsPerRead = microsEach;
    runFor(100);

    assertThat(cycles).allMatch(cycle -> cycle.log().next() >= 85);
    assertThat(cycles).allMatch(cycle -> cycle.health().overruns() > 0 == late);
  }

  @Test
  void afterAStallARealPlantSkipsAndASimulatorCatchesUp() {
    ControlCycle real = add("1ms", false);
    ControlCycle simulated = add("1ms", true);
    runFor(100);
    now += 10 * MILLI;
    runFor(90);

    assertThat(real.log().next()).isEqualTo(190);
    assertThat(simulated.log().next()).isEqualTo(200);
    assertThat(real.health().overruns()).isEqualTo(10);
    assertThat(simulated.health().overruns()).isEqualTo(10);
    assertThat(times(real)[100] - times(real)[99]).isEqualTo(11 * MILLI);
    assertThat(times(simulated)[100] - times(simulated)[99]).isEqualTo(MILLI);
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, true"})
  void lateCyclesThatAreCaughtUpAreCountedButRaiseNoAlarm(boolean lockstep, boolean harmful) {
    ControlCycle cycle = add("1ms", lockstep);
    for (int stalls = 0; stalls < 100; stalls++) {
      runFor(70);
      now += 30 * MILLI;
    }

    assertThat(cycle.health().overruns()).isGreaterThan(2500);
    assertThat(cycle.health().lateShare()).isCloseTo(harmful ? 0.19 : 0, within(0.02));
  }

  @Test
  void aSimulatorThatCannotBeCaughtUpIsLate() {
    ControlCycle cycle = add("1ms", true);
    microsPerRead = 1500;
    runFor(10_000);

    assertThat(cycle.health().lateShare()).isGreaterThan(0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 990, true, 1",
    "1, 5000, false, 1",
    "50, 19, true, 1",
    "50, 400, true, 1",
    "50, 400, false, 0.01"
  })
  void underADutyLimitAFifthOfEachSecondIsLeftHoweverFarBehindItIs(
      int units, long microsEach, boolean lockstep, double shareOfSleepUntilWoken) {
    Stream.generate(() -> add("1ms", lockstep)).limit(units).forEach(cycle -> {});
    microsPerRead = microsEach;
    DutyLimit limit =
        new DutyLimit(() -> now, nanos -> sleep((long) Math.ceil(nanos * shareOfSleepUntilWoken)));

    for (int second = 0; second < 5; second++) {
      long start = now;
      slept = 0;
      scheduler.runWhile(() -> now - start < 1000 * MILLI, limit);
      assertThat((double) slept / (now - start)).isBetween(0.195, 0.26);
    }
  }

  @Test
  void aDutyLimitDelaysNoCycleOfAThreadThatKeepsUp() {
    List<ControlCycle> cycles = Stream.generate(() -> add("1ms", false)).limit(48).toList();
    microsPerRead = 16;
    long start = now;

    scheduler.runWhile(() -> now - start < 1000 * MILLI, new DutyLimit(() -> now, this::sleep));

    assertThat(cycles).allMatch(each -> each.log().next() >= 999 && each.health().overruns() == 0);
  }

  private void sleep(long nanos) {
    now += Math.max(0, nanos);
    slept += Math.max(0, nanos);
  }

  @Test
  void aControllerSlowerThanThePeriodLosesThePlant() {
    ControlCycle cycle = add("1ms", false);
    LiveModel slow =
        new LiveModel(
            "slow",
            new Controller() {
              @Override
              public void observe(double[] inputs, double[] outputs) {}

              @Override
              public void plan(double[] reference, double[] move) {
                now += 3 * MILLI;
                Arrays.fill(move, 0);
              }
            });
    cycle.model().offer(slow);
    runFor(10);
    cycle.mode().change(Mode.PLL, Mode.DEEPC);
    runFor(200);

    assertThat(cycle.mode().get().cause()).isEqualTo(TripCause.CONTROLLER_FAILED);
    assertThat(slow.failure()).hasMessageContaining("longer than the period");
  }

  @ParameterizedTest
  @ValueSource(longs = {3_600_000, -1000})
  void timestampsFollowAClockThatIsSetButNeverRunBackwards(long jumpMillis) {
    ControlCycle cycle = add("1ms", false);
    runFor(100);
    clockErrorMillis += jumpMillis;
    runFor(5000);

    long[] times = times(cycle);
    assertThat(times).hasSize(5100).isSorted().doesNotHaveDuplicates();
    assertThat(times[5099] / MILLI).isCloseTo(now / MILLI + clockErrorMillis, within(102L));
  }

  private final class Idle implements Plant {
    private final Duration period;
    private final boolean lockstep;

    Idle(Duration period, boolean lockstep) {
      this.period = period;
      this.lockstep = lockstep;
    }

    @Override
    public Duration period() {
      return period;
    }

    @Override
    public boolean waitsForController() {
      return lockstep;
    }

    @Override
    public void read(Sample sample) {
      now += 1000 * microsPerRead;
      sample.quality = Quality.GOOD;
    }

    @Override
    public void write(double[] inputs) {}

    @Override
    public void release() {}
  }
}
