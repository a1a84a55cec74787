package org.deepc.benchmarks.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.app.device.SimulatedDevice;
import org.deepc.opcua.device.Device;
import org.deepc.simulator.SimulatedConverter;

/**
 * The converter inside the campaign's device. It notes what truly happens to it every 0.1 ms, and
 * falsifies its measurements when told to.
 */
final class WitnessedPlant implements Plant {
  /** What is wrong with the measurements. */
  enum Defect {
    NONE,
    BAD_STATUS,
    FROZEN,
    STUCK,
    WRONG_VALUE
  }

  private final SimulatedConverter converter = SimulatedDevice.newConverter(1e-8);
  private final double[] lastMove = new double[Converter.INPUTS];
  private final double[] lastSound = new double[Converter.OUTPUTS];
  private Observation seen = Observation.NOTHING;
  private double heldMillis;
  private Defect defect = Defect.NONE;
  private int wrongOutput;
  private double wrongValue;

  /** Serves the device, and answers each line on standard input until that ends. */
  static void serve() throws IOException {
    WitnessedPlant plant = new WitnessedPlant();
    try (Device device = Device.start(plant, plant.converter, 0, Device.DEFAULT_WATCHDOG)) {
      System.out.println("ready at " + device.url());
      new BufferedReader(new InputStreamReader(System.in, UTF_8))
          .lines()
          .forEach(line -> System.out.println(plant.obey(List.of(line.split(" ")))));
    }
  }

  @Override
  public Duration period() {
    return converter.period();
  }

  @Override
  public synchronized void read(Sample sample) {
    converter.read(sample);
    switch (defect) {
      case NONE -> System.arraycopy(sample.outputs, 0, lastSound, 0, lastSound.length);
      case BAD_STATUS -> sample.quality = Quality.BAD;
      case WRONG_VALUE -> sample.outputs[wrongOutput] = wrongValue;
      case FROZEN, STUCK -> {
        sample.quality = defect == Defect.FROZEN ? Quality.FROZEN : Quality.GOOD;
        System.arraycopy(lastSound, 0, sample.outputs, 0, lastSound.length);
      }
    }
  }

  @Override
  public synchronized void write(double[] inputs) {
    heldMillis = Arrays.equals(inputs, lastMove) ? heldMillis + period().toNanos() / 1e6 : 0;
    System.arraycopy(inputs, 0, lastMove, 0, lastMove.length);
    converter.write(inputs);
    note();
  }

  @Override
  public synchronized void release() {
    heldMillis = 0;
    converter.release();
    note();
  }

  private void note() {
    double reference =
        Math.hypot(
            converter.appliedInput(Converter.ID_REF), converter.appliedInput(Converter.IQ_REF));
    double degrees = Math.abs(Math.toDegrees(converter.angleAheadOfGrid()));
    seen = seen.worst(new Observation(converter.current(), reference, heldMillis, degrees, 0));
  }

  private String obey(List<String> words) {
    switch (words.get(0)) {
      case "grid" ->
          converter.set(Parameter.valueOf(words.get(1)), Double.parseDouble(words.get(2)));
      case "defect" ->
          falsify(
              Defect.valueOf(words.get(1)),
              Integer.parseInt(words.get(2)),
              Double.parseDouble(words.get(3)));
      default -> {
        return report().format();
      }
    }
    return "done";
  }

  private synchronized void falsify(Defect kind, int output, double value) {
    defect = kind;
    wrongOutput = output;
    wrongValue = value;
  }

  private synchronized Observation report() {
    Observation report =
        seen.worst(new Observation(0, 0, 0, 0, Math.abs(converter.trueOutput(Converter.VQ))));
    seen = Observation.NOTHING;
    return report;
  }
}
