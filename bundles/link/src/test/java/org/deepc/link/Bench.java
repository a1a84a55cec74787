package org.deepc.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Sample;

/** A link and a PLC on a clock that moves only when told. The PLC answers at once. */
final class Bench implements Transport, Session {
  static final Duration PERIOD = Duration.ofMillis(10);
  static final LinkRules RULES =
      new LinkRules("plc", PERIOD, PERIOD.dividedBy(2), Duration.ofMillis(250), true);
  private static final long TICK = 1_000_000;

  final Map<PlantTag, Double> tags = new EnumMap<>(PlantTag.class);
  final Map<PlantTag, TagType> types = new EnumMap<>(PlantTag.class);
  final List<Set<PlantTag>> writes = new ArrayList<>();
  final List<Long> loginSeconds = new ArrayList<>();
  final Sample sample = new Sample();
  final LinkedPlant plant =
      new LinkedPlant(RULES, this, () -> this.now, new SplittableRandom(1), () -> {});
  long now;
  int reads;
  long millisPerWrite;
  boolean beating = true;
  boolean measuring = true;
  PlantTag refusing;
  LinkException loginFailure;

  /** Runs each millisecond. */
  Runnable scan = () -> {};

  Bench() {
    for (PlantTag tag : PlantTag.values()) {
      tags.put(tag, 0.0);
      types.put(tag, new TagType("Float", -1e30, 1e30, false, tag.isWritten(), 1, 0));
    }
    tags.remove(PlantTag.VD);
    types.remove(PlantTag.VD);
    plant.expectInputs(0.1, 1.2);
  }

  /** Runs cycles that write this move; with none, they release. */
  void run(int cycles, double... move) {
    for (int cycle = 0; cycle < cycles; cycle++) {
      if (move.length == 0) {
        plant.release();
      } else {
        plant.write(move);
      }
      pass(PERIOD);
      plant.read(sample);
    }
  }

  void runUntil(BooleanSupplier done, double... move) {
    int cycles = 0;
    do {
      run(1, move);
      assertThat(++cycles)
          .as("%s %s %s", sample.quality, sample.authority, detail())
          .isLessThan(1000);
    } while (!done.getAsBoolean());
  }

  void runUntil(PlantAuthority authority, double... move) {
    runUntil(() -> sample.quality.isUsable() && sample.authority == authority, move);
  }

  /** Lets time pass for the PLC and the link's thread, but not for the control thread. */
  void pass(Duration time) {
    for (long end = now + time.toNanos(); now < end; now += TICK) {
      scan.run();
      try {
        plant.worker().work();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  boolean isRemote() {
    return tags.get(PlantTag.REMOTE_CONTROL) != 0;
  }

  String detail() {
    return plant.link().detail();
  }

  @Override
  public Session connect() throws LinkException {
    loginSeconds.add(now / 1_000_000_000);
    if (loginFailure != null) {
      throw loginFailure;
    }
    return this;
  }

  @Override
  public Map<PlantTag, TagType> types() {
    return types;
  }

  @Override
  public CompletableFuture<TagValues> read() {
    reads++;
    tags.merge(PlantTag.HEARTBEAT, beating ? 1.0 : 0, Double::sum);
    tags.merge(PlantTag.VQ, measuring ? 1e-12 : 0, Double::sum);
    TagValues values = new TagValues();
    tags.forEach((tag, value) -> values.set(tag, types.get(tag).toPerUnit(value)));
    return CompletableFuture.completedFuture(values);
  }

  @Override
  public CompletableFuture<Optional<Refusal>> write(Map<PlantTag, Double> values) {
    writes.add(Set.copyOf(values.keySet()));
    now += millisPerWrite * TICK;
    values.forEach(
        (tag, value) ->
            tags.put(tag, tag == refusing ? tags.get(tag) : types.get(tag).toTagValue(value)));
    return CompletableFuture.completedFuture(
        Optional.ofNullable(refusing)
            .filter(values::containsKey)
            .map(tag -> new Refusal(tag, "No")));
  }

  @Override
  public void close() {}
}
