package org.deepc.app.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.deepc.api.plant.Sample;
import org.deepc.data.DataManager;
import org.deepc.link.LinkRules;
import org.deepc.link.LinkedPlant;
import org.deepc.link.PlantTag;
import org.deepc.link.Session;
import org.deepc.link.TagType;
import org.deepc.link.TagValues;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.supervisor.cycle.LocalLoop;
import org.deepc.supervisor.cycle.Take;
import org.deepc.supervisor.settings.Derived;
import org.deepc.supervisor.settings.LiveLimits;
import org.deepc.supervisor.settings.UnitSettings;

/** The real cycle, link and switched converter on a simulated clock. Either end may pause. */
final class PausingSite implements Session {
  static final Duration PERIOD = Duration.ofMillis(10);
  private static final long TICK = SimulatedDevice.STEP.toNanos();
  private static final long MS = 1_000_000;

  final SimulatedConverter converter = SimulatedDevice.newConverter("switched", 0);
  final LocalLoop loop;
  Take take;

  /** The mean number of pauses of 2 to 12 ms, at each end. */
  double pausesPerSecond;

  /** Each request takes 0.3 ms, and up to this much more. */
  double jitterMillis = 0.2;

  private final SplittableRandom random;
  private final LinkedPlant link;
  private final Map<PlantTag, Double> tags = new EnumMap<>(PlantTag.class);
  private final Sample sample = new Sample();
  private Runnable request;
  private long now;
  private long cycleDue;
  private long requestDue;
  private long plcResumes;
  private long runtimeResumes;

  PausingSite(long seed) {
    random = new SplittableRandom(seed);
    UnitSettings unit = UnitSettings.of("Unit", Map.of("period", "10ms"));
    var parameters = Derived.parameters(unit, LiveLimits.of(unit.config()));
    loop = new LocalLoop(PERIOD, parameters, Clock.systemUTC(), armed -> take = armed);
    var rules = new LinkRules("plc", PERIOD, PERIOD.dividedBy(2), Duration.ofMillis(250), true);
    link = new LinkedPlant(rules, () -> this, () -> now, random, () -> {});
    loop.cycle().plant().attach(link);
    loop.attach(DataManager.collector(Map.of("excitation.seed", seed)));
    for (PlantTag tag : PlantTag.values()) {
      tags.put(tag, 0.0);
    }
  }

  void runUntil(BooleanSupplier done) throws InterruptedException {
    for (long end = now + 60_000 * MS; !done.getAsBoolean(); now += TICK) {
      assertThat(now).as("%s", loop.cycle().authorityState()).isLessThan(end);
      stepPlc();
      stepRuntime();
    }
  }

  private void stepPlc() {
    if (isRemote()) {
      converter.write(PlantTag.INPUTS.stream().mapToDouble(tags::get).toArray());
    } else {
      converter.release();
    }
    plcResumes = mayPause(plcResumes);
    if (request != null && now >= Math.max(requestDue, plcResumes)) {
      request.run();
      request = null;
    }
  }

  private void stepRuntime() throws InterruptedException {
    runtimeResumes = mayPause(runtimeResumes);
    if (now < runtimeResumes) {
      return;
    }
    if (now >= cycleDue) {
      long skipped = (now - cycleDue) / PERIOD.toNanos();
      cycleDue += (skipped + 1) * PERIOD.toNanos();
      loop.cycle().step(now, skipped);
    }
    link.worker().work();
  }

  private long mayPause(long resumes) {
    boolean pauses = now >= resumes && random.nextDouble() < pausesPerSecond * TICK / 1e9;
    return pauses ? now + random.nextLong(2 * MS, 12 * MS) : resumes;
  }

  private boolean isRemote() {
    return tags.get(PlantTag.REMOTE_CONTROL) != 0;
  }

  private <T> CompletableFuture<T> send(Supplier<T> service) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    requestDue = now + (long) (MS * (0.3 + jitterMillis * random.nextDouble()));
    request = () -> answer.complete(service.get());
    return answer;
  }

  private TagValues measure() {
    converter.read(sample);
    TagValues values = new TagValues();
    tags.forEach(values::set);
    IntStream.range(0, 3).forEach(i -> values.set(PlantTag.OUTPUTS.get(i), sample.outputs[i]));
    if (!isRemote()) {
      IntStream.range(0, 3).forEach(i -> values.set(PlantTag.INPUTS.get(i), sample.inputs[i]));
    }
    return values.set(PlantTag.VD, sample.vd).set(PlantTag.HEARTBEAT, (double) (now / MS));
  }

  @Override
  public Map<PlantTag, TagType> types() {
    Map<PlantTag, TagType> types = new EnumMap<>(PlantTag.class);
    for (PlantTag tag : PlantTag.values()) {
      types.put(tag, new TagType("Double", -1e30, 1e30, false, tag.isWritten(), 1, 0));
    }
    return types;
  }

  @Override
  public CompletableFuture<TagValues> read() {
    return send(this::measure);
  }

  @Override
  public CompletableFuture<Optional<Refusal>> write(Map<PlantTag, Double> values) {
    return send(
        () -> {
          tags.putAll(values);
          return Optional.empty();
        });
  }

  @Override
  public void close() {}
}
