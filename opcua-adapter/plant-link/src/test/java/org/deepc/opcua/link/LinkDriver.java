package org.deepc.opcua.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.opcua.security.SecurityFolder;

/** Plays the control thread: one cycle a period, until the link shows what a test waits for. */
final class LinkDriver implements AutoCloseable {
  static final Duration PERIOD = Duration.ofMillis(25);

  final OpcUaPlant plant;
  final Sample sample = new Sample();

  LinkDriver(String url, Path data, Map<String, String> keys) {
    plant =
        new OpcUaPlant(
            new UnitConfig("Unit", url, PERIOD), keys, new SecurityFolder(data, Clock.systemUTC()));
    plant.open();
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
    plant.close();
  }
}
