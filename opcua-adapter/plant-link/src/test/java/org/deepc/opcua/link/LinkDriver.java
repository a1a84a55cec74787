package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.opcua.security.SecurityFolder;

/** Plays the control thread: one cycle a period, until the link shows what a test waits for. */
final class LinkDriver implements AutoCloseable {
  static final Duration PERIOD = Duration.ofMillis(25);

  final Plant plant;
  final Sample sample = new Sample();
  private final OpcUaLink link;

  LinkDriver(String url, Path data, Map<String, String> keys) {
    link =
        new OpcUaLink(
            new UnitConfig("Unit", url, PERIOD, false),
            keys,
            new SecurityFolder(data, Clock.systemUTC()));
    plant = link.plant();
    link.open();
  }

  /** Leaves the plant to itself until a sample has this quality. */
  void releaseUntil(Quality quality) {
    cycleUntil(plant::release, () -> sample.quality == quality);
  }

  /** Leaves the plant to itself until the link's status says this. */
  void releaseUntil(String detail) {
    cycleUntil(plant::release, () -> plant.link().detail().contains(detail));
  }

  /** Writes a move until a sample has this quality. */
  void writeUntil(Quality quality, double... move) {
    cycleUntil(() -> plant.write(move), () -> sample.quality == quality);
  }

  /** Writes a move until a usable sample shows that the plant is in these hands. */
  void writeUntil(PlantAuthority authority, double... move) {
    cycleUntil(
        () -> plant.write(move), () -> sample.quality.isUsable() && sample.authority == authority);
  }

  void cycleUntil(Runnable order, BooleanSupplier done) {
    order.run();
    await()
        .atMost(Duration.ofSeconds(120))
        .pollInSameThread()
        .pollInterval(PERIOD)
        .untilAsserted(
            () -> {
              plant.read(sample);
              boolean reached = done.getAsBoolean();
              if (!reached) {
                order.run();
              }
              assertThat(reached).as("%s: %s", sample.quality, plant.link()).isTrue();
            });
  }

  @Override
  public void close() {
    link.close();
  }
}
