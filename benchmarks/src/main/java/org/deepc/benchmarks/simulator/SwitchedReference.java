package org.deepc.benchmarks.simulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;

/** Replays open-loop runs of motulator on the switched converter, and compares the outputs. */
public final class SwitchedReference {
  private static final String HEADER =
      "time,positive,negative,dOmega,IdRef,IqRef,Vq,P,Q,Vd,peakCurrent";
  private static final double TOLERANCE = 0.002;

  /** In seconds. Before it, the two start their loops differently. */
  private static final double FROM = 0.1;

  private SwitchedReference() {}

  /** Takes the folder with the runs, and exits with 1 if either differs. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    boolean distorted = matches(folder.resolve("distorted.csv"), 10, 0.03, 0.02);
    boolean weakFault = matches(folder.resolve("weak-fault.csv"), 3, 0, 0);
    System.exit(distorted && weakFault ? 0 : 1);
  }

  private static boolean matches(Path file, double scr, double h5, double h7) throws IOException {
    Map<String, Object> keys =
        Map.of(
            "simulator.model", "switched",
            "simulator.sensors.noise", 0,
            "simulator.grid.scr", scr,
            "simulator.grid.harmonic5", h5,
            "simulator.grid.harmonic7", h7);
    var converter = new SimulatedConverter(SimulatorSettings.of(Duration.ofMillis(1), keys));
    List<String> lines = Files.readAllLines(file);
    if (!lines.get(0).equals(HEADER)) {
      throw new IOException(file + " must have the columns " + HEADER);
    }
    double worst = 0;
    int compared = 0;
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      double difference = replay(converter, row);
      if (row[0] >= FROM) {
        worst = Math.max(worst, difference);
        compared++;
      }
    }
    boolean good = compared > 0 && worst <= TOLERANCE;
    System.out.printf(
        "%-15s %d rows, largest difference %.5f (limit %s)%s%n",
        file.getFileName(), compared, worst, TOLERANCE, good ? "" : "  TOO LARGE");
    return good;
  }

  /** Runs a row's millisecond, and returns the largest difference from its results. */
  private static double replay(SimulatedConverter converter, double[] row) {
    converter.set(Parameter.VOLTAGE, row[1]);
    converter.set(Parameter.NEGATIVE_SEQUENCE, row[2]);
    converter.write(Arrays.copyOfRange(row, 3, 6));
    double worst = Math.abs(converter.trueVd() - row[9]);
    for (int output = 0; output < Converter.OUTPUTS; output++) {
      worst = Math.max(worst, Math.abs(converter.trueOutput(output) - row[6 + output]));
    }
    return Math.max(worst, Math.abs(converter.peakCurrent() - row[10]));
  }
}
