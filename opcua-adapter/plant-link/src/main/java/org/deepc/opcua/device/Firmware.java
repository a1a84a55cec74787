package org.deepc.opcua.device;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.link.PlantTag;

/**
 * What a converter's PLC does: it runs the plant by its own clock, obeys a remote controller, and
 * takes control back when that controller's heartbeat stands still.
 *
 * <p>Not thread-safe. Callers lock it, so that a batch of reads or writes meets one instant.
 */
final class Firmware {
  private static final long HEARTBEAT_NANOS = 1_000_000;

  /** After a longer pause, such as a suspended laptop's, the rest of the time is skipped. */
  private static final long LONGEST_CATCH_UP_NANOS = 10_000_000_000L;

  /**
   * A move is meant for one period. Held much longer, a correction of the angle would turn the
   * frame out of step before the watchdog acts, so the plant's own PLL bridges the rest.
   */
  private static final double PERIODS_PER_MOVE = 2.5;

  private final Plant plant;
  private final LongSupplier nanoTime;
  private final long stepNanos;
  private final long watchdogNanos;
  private final Sample sample = new Sample();
  private final double[] commanded = new double[Converter.INPUTS];
  private long plantTime;
  private long nanosAlive;
  private long silentNanos;
  private double remotePeriodNanos;
  private int remoteHeartbeat;
  private boolean remoteControl;

  Firmware(Plant plant, Duration watchdog, LongSupplier nanoTime) {
    this.plant = plant;
    this.nanoTime = nanoTime;
    this.stepNanos = plant.period().toNanos();
    this.watchdogNanos = watchdog.toNanos();
    this.plantTime = nanoTime.getAsLong();
    plant.read(sample);
  }

  /** Runs the plant up to the present. */
  void catchUp() {
    long now = nanoTime.getAsLong();
    if (now - plantTime > LONGEST_CATCH_UP_NANOS) {
      plantTime = now - LONGEST_CATCH_UP_NANOS;
    }
    while (now - plantTime >= stepNanos) {
      plantTime += stepNanos;
      step();
    }
  }

  double output(int index) {
    return sample.outputs[index];
  }

  /** Returns Vd, or NaN if the plant does not offer it. */
  double vd() {
    return sample.vd;
  }

  boolean outputsAreGood() {
    return sample.quality != Quality.BAD;
  }

  /** Returns the input in force, so that a controller can take charge without a bump. */
  double input(int index) {
    return remoteControl ? commanded[index] : sample.inputs[index];
  }

  void setInput(int index, double value) {
    commanded[index] = value;
  }

  int heartbeat() {
    return (int) (nanosAlive / HEARTBEAT_NANOS % PlantTag.COUNTER_MODULUS);
  }

  int remoteHeartbeat() {
    return remoteHeartbeat;
  }

  void setRemoteHeartbeat(int value) {
    if (value != remoteHeartbeat) {
      remoteHeartbeat = value;
      remotePeriodNanos += (silentNanos - remotePeriodNanos) / 8;
      silentNanos = 0;
    }
  }

  boolean remoteControl() {
    return remoteControl;
  }

  void setRemoteControl(boolean wanted) {
    if (wanted && !remoteControl) {
      remotePeriodNanos = watchdogNanos / PERIODS_PER_MOVE;
      silentNanos = 0;
    }
    remoteControl = wanted;
  }

  private void step() {
    silentNanos += stepNanos;
    remoteControl &= silentNanos <= watchdogNanos;
    if (remoteControl && silentNanos <= PERIODS_PER_MOVE * remotePeriodNanos) {
      plant.write(commanded);
    } else {
      plant.release();
    }
    plant.read(sample);
    if (sample.quality != Quality.FROZEN) {
      nanosAlive += stepNanos;
    }
  }
}
