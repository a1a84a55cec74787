package org.deepc.supervisor.unit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.api.operator.UnitStatus;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.LinkStatus;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.data.collection.NoiseCollector;
import org.deepc.simulator.Grid;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;
import org.deepc.supervisor.model.Controllers;
import org.deepc.supervisor.settings.UnitSettings;

/** A unit on the simulated converter and a simulated clock, with faults that a test can set. */
final class Rig {
  final ScriptedMethod method = new ScriptedMethod("deepc");
  final Controllers controllers = new Controllers();
  final Deque<Runnable> builds = new ArrayDeque<>();
  final SimulatedConverter converter;
  final Link link = new Link();
  final SupervisedUnit unit;
  final Duration period;
  boolean holdBuilds;
  private long now;

  Rig(String... keysAndValues) {
    this(Grid.STIFF, 0, 0, keysAndValues);
  }

  Rig(Grid grid, double noisePower, int delay, String... keysAndValues) {
    UnitSettings settings = settings(keysAndValues);
    period = settings.unit().period();
    converter = new SimulatedConverter(new SimulatorSettings(period, 1, noisePower, delay, grid));
    controllers.add(method);
    unit =
        new SupervisedUnit(
            settings, controllers, builds::add, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    unit.attachPlant(link);
    unit.attachCollector(new NoiseCollector(keys(keysAndValues)));
  }

  static UnitSettings settings(String... keysAndValues) {
    return UnitSettings.of("Converter1", keys(keysAndValues));
  }

  private static Map<String, String> keys(String... keysAndValues) {
    Map<String, String> keys = new HashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      keys.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return keys;
  }

  Rig run(int cycles) {
    for (int i = 0; i < cycles; i++) {
      step(0);
      unit.doHousekeeping();
      while (!holdBuilds && !builds.isEmpty()) {
        builds.remove().run();
      }
    }
    return this;
  }

  void step(long skipped) {
    now += (1 + skipped) * period.toNanos();
    unit.cycle().step(now, skipped);
  }

  Rig locked() {
    return run(300);
  }

  Rig recorded() {
    accept(Command.ARM_EXCITATION);
    return run(800);
  }

  Rig built() {
    accept(Command.BUILD_HANKEL);
    return run(20);
  }

  Rig onDeePC(double p0) {
    locked().recorded().built();
    unit.setPower(p0, 0);
    run(500);
    accept(Command.SWITCH_TO_DEEPC);
    return run(50);
  }

  void accept(Command command) {
    Outcome outcome = unit.execute(command);
    assertThat(outcome.isAccepted()).as(outcome.message()).isTrue();
  }

  String refusal(Command command) {
    Outcome outcome = unit.execute(command);
    assertThat(outcome.kind()).as(outcome.message()).isEqualTo(Outcome.Kind.INVALID_STATE);
    return outcome.message();
  }

  /** Runs on, and returns the furthest that the true P got from this value. */
  double largestErrorOfP(double expected, int cycles) {
    double largest = 0;
    for (int i = 0; i < cycles; i++) {
      largest = Math.max(largest, Math.abs(run(1).p() - expected));
    }
    return largest;
  }

  double p() {
    return converter.trueOutput(Converter.P);
  }

  State state() {
    return status().state();
  }

  UnitStatus status() {
    return unit.status();
  }

  String fault() {
    return status().diagnostics().faultReason();
  }

  /** Stands between the supervisor and the converter. */
  final class Link implements Plant {
    Quality quality = Quality.GOOD;
    Consumer<Sample> tamper = sample -> {};
    Duration roundTrip = Duration.ZERO;
    int writes;
    int releases;

    @Override
    public Duration period() {
      return period;
    }

    @Override
    public void read(Sample sample) {
      converter.read(sample);
      sample.quality = quality;
      tamper.accept(sample);
    }

    @Override
    public void write(double[] inputs) {
      writes++;
      converter.write(inputs);
    }

    @Override
    public void release() {
      releases++;
      converter.release();
    }

    @Override
    public LinkStatus link() {
      return new LinkStatus(roundTrip, "test link");
    }
  }
}
