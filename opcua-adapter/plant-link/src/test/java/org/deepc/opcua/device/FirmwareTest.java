package org.deepc.opcua.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.junit.jupiter.api.Test;

class FirmwareTest {
  private final AtomicLong now = new AtomicLong();
  private final StringBuilder steps = new StringBuilder();
  private Quality quality = Quality.GOOD;

  private final Plant plant =
      new Plant() {
        @Override
        public Duration period() {
          return Duration.ofMillis(1);
        }

        @Override
        public void read(Sample sample) {
          sample.quality = quality;
          Arrays.fill(sample.inputs, 0.125);
        }

        @Override
        public void write(double[] inputs) {
          steps.append('R');
        }

        @Override
        public void release() {
          steps.append('l');
        }
      };
  private final Firmware firmware = new Firmware(plant, Duration.ofMillis(30), now::get);

  @Test
  void takesOverWhenTheRemoteHeartbeatStandsStillAndStaysLocal() {
    run(2);
    firmware.setRemoteControl(true);
    run(20);
    firmware.setRemoteHeartbeat(1);
    run(20);
    firmware.setRemoteHeartbeat(1);
    firmware.setRemoteControl(true);
    run(13);
    firmware.setRemoteHeartbeat(2);
    run(1);
    assertThat(steps).hasToString("ll" + "R".repeat(50) + "llll");
    assertThat(firmware.remoteControl()).isFalse();
  }

  @Test
  void bridgesAShortSilenceOnItsOwnPll() {
    firmware.setRemoteControl(true);
    for (int beat = 1; beat <= 100; beat++) {
      run(2);
      firmware.setRemoteHeartbeat(beat);
    }
    steps.setLength(0);
    run(9);
    firmware.setRemoteHeartbeat(0);
    run(2);
    assertThat(steps).hasToString("RRRRRllllRR");
  }

  @Test
  void showsTheInputsInForce() {
    firmware.setInput(Converter.ID_REF, 0.7);
    assertThat(firmware.input(Converter.ID_REF)).isEqualTo(0.125);
    firmware.setRemoteControl(true);
    assertThat(firmware.input(Converter.ID_REF)).isEqualTo(0.7);
  }

  @Test
  void theHeartbeatWrapsAndStopsWithThePlant() {
    for (int second = 0; second < 33; second++) {
      run(1000);
    }
    assertThat(firmware.heartbeat()).isEqualTo(33_000 - 32_768);
    quality = Quality.FROZEN;
    run(5);
    assertThat(firmware.heartbeat()).isEqualTo(33_000 - 32_768);
  }

  private void run(int millis) {
    now.addAndGet(millis * 1_000_000L);
    firmware.catchUp();
  }
}
