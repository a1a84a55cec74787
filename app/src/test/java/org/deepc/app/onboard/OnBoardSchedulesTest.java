package org.deepc.app.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.ModelState;
import org.deepc.api.operator.State;
import org.deepc.api.operator.UnitStatus;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded schedules of faults and commands for one or two runtimes and an on-board device. Replay
 * one with {@code -Donboard.seed=N -Donboard.schedules=1}.
 */
@Tag("slow")
class OnBoardSchedulesTest {
  private static final long FIRST_SEED = Long.getLong("onboard.seed", 1);
  private static final int SCHEDULES = Integer.getInteger("onboard.schedules", 14);
  private static final long MILLIS = 15_000;
  private static final String[] KEYS = {
    "onboard.silence",
    "4",
    "onboard.afterSilence",
    "safe",
    "tuning.horizon",
    "6",
    "protection.time",
    "0.01"
  };

  @TempDir Path homes;

  @Test
  void theInvariantsHoldInEverySchedule() {
    play(SCHEDULES, site -> {});
  }

  @Test
  void theyHoldOverModbusWithFaultsInItsFrames() {
    // Only the faster line leaves time for a model within a schedule.
    play(
        (SCHEDULES + 1) / 2,
        site -> new ModbusWires(site, site.random.nextInt(3) == 0 ? 115_200 : 3_000_000).install());
  }

  private void play(int schedules, Consumer<Site> wiring) {
    int effects = 0;
    int loaded = 0;
    for (long seed = FIRST_SEED; seed < FIRST_SEED + schedules; seed++) {
      Site site = new Site(seed);
      wiring.accept(site);
      try {
        effects += new Schedule(site, homes.resolve("home" + seed)).play().effects;
        loaded += site.method.loaded.size();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed %d at %d ms: %s".formatted(seed, site.now, e), e);
      }
    }

    assertThat(effects).as("orders that took effect").isGreaterThan(schedules);
    assertThat(loaded).as("models that reached the device").isGreaterThanOrEqualTo(schedules / 2);
  }

  private static final class Schedule {
    private final Site site;
    private final SplittableRandom random;
    private final Invariants invariants;
    private int setpoints;

    Schedule(Site site, Path home) {
      this.site = site;
      random = site.random;
      invariants = new Invariants(site, 4000);
      site.start(random.nextInt(4) == 0 ? home : null, KEYS);
      if (random.nextBoolean()) {
        site.start(null, KEYS);
      }
    }

    Invariants play() {
      while (site.now < MILLIS) {
        site.run(1 + random.nextInt(200));
        Site.Runtime runtime = site.runtimes.get(random.nextInt(site.runtimes.size()));
        if (random.nextInt(14) == 0) {
          fail(runtime);
        } else if (site.now >= runtime.pausedUntil) {
          operate(runtime);
        }
      }
      recover();
      invariants.checkAtTheEnd();
      return invariants;
    }

    private void operate(Site.Runtime runtime) {
      int draw = random.nextInt(12);
      if (draw < 2) {
        // No two are alike, so the device's setpoint names its order.
        invariants.give(runtime, null, (1000 * random.nextInt(6) + ++setpoints) / 1e4);
      } else if (draw == 2) {
        List<Command> commands = List.of(Command.values());
        invariants.give(runtime, commands.get(random.nextInt(commands.size())), Double.NaN);
      } else {
        invariants.give(runtime, towardsDeePC(runtime.status()), Double.NaN);
      }
    }

    private static Command towardsDeePC(UnitStatus status) {
      if (!status.authority().inCharge()) {
        return Command.TAKE_CHARGE;
      } else if (status.state() == State.FALLBACK) {
        return Command.RESET_FAULT;
      } else if (status.model().version() > 0 || status.model().state() == ModelState.BUILDING) {
        return Command.SWITCH_TO_DEEPC;
      }
      return status.data().progress() == 100 ? Command.BUILD_HANKEL : Command.ARM_EXCITATION;
    }

    private void fail(Site.Runtime runtime) {
      Line line = runtime.line;
      switch (random.nextInt(10)) {
        case 0 -> line.latency = 1 + random.nextInt(random.nextBoolean() ? 100 : 1200);
        case 1 -> line.bytesPerMilli = 5 + random.nextInt(100);
        case 2 -> line.mostBytes = 2000 + random.nextInt(60_000);
        case 3 -> line.mishaps = random.nextDouble(0.3);
        case 4 -> line.deadUntil = site.now + random.nextInt(6000);
        case 5 -> runtime.pausedUntil = site.now + random.nextInt(6000);
        case 6 -> {
          runtime.kill();
          site.start(runtime.home, KEYS).pausedUntil = site.now + random.nextInt(3000);
        }
        case 7 -> upsetTheDevice();
        default -> line.mend();
      }
    }

    private void upsetTheDevice() {
      invariants.disturbed(1500);
      if (random.nextBoolean()) {
        site.boot();
      } else {
        site.converter.set(Parameter.PHASE_JUMP, random.nextDouble(-90, 90));
      }
    }

    /** Once the faults are over, a runtime that is asked to has the device within a stated time. */
    private void recover() {
      for (Site.Runtime runtime : site.runtimes) {
        runtime.line.mend();
        runtime.pausedUntil = 0;
      }
      site.until(
          "a runtime in charge",
          7000,
          () -> {
            if (site.now % 100 < 5) {
              site.runtimes.forEach(each -> each.unit.submit(Command.TAKE_CHARGE).join());
            }
            return site.runtimes.stream().anyMatch(Site.Runtime::isInCharge);
          });
    }
  }
}
