package org.deepc.benchmarks.simulator;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.deepc.api.plant.Sample;
import org.deepc.simulator.SimulatedConverter;
import org.deepc.simulator.SimulatorSettings;

/** Simulated time over processor time, for the switched converter beside the paper's. */
public final class SimulatorSpeed {
  private static final int PERIODS = 30_000;
  private static final int ROUNDS = 7;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private SimulatorSpeed() {}

  /** Prints the median of several rounds of 30 simulated seconds. */
  public static void main(String[] arguments) {
    measure("averaged", "averaged", Map.of());
    measure("switched", "switched", Map.of());
    measure(
        "switched, distorted",
        "switched",
        Map.of("simulator.grid.harmonic5", 0.05, "simulator.bridge.deadTime", 2e-6));
    measure("switched, one neighbour", "switched", Map.of("simulator.neighbours", 1));
  }

  private static void measure(String name, String model, Map<String, ?> more) {
    Map<String, Object> keys = new HashMap<>(more);
    keys.put("simulator.model", model);
    var converter = new SimulatedConverter(SimulatorSettings.of(Duration.ofMillis(1), keys));
    Sample sample = new Sample();
    double[] move = {0, 0.5, 0};
    double[] speeds = new double[ROUNDS];
    long bytes = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = THREADS.getCurrentThreadCpuTime();
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      for (int period = 0; period < PERIODS; period++) {
        converter.write(move);
        converter.read(sample);
      }
      bytes = THREADS.getCurrentThreadAllocatedBytes() - allocated;
      speeds[round] = PERIODS * 1e6 / (THREADS.getCurrentThreadCpuTime() - start);
    }
    Arrays.sort(speeds);
    System.out.printf(
        "%-24s %6.0f times real time, %d bytes allocated in the last round%n",
        name, speeds[ROUNDS / 2], bytes);
  }
}
