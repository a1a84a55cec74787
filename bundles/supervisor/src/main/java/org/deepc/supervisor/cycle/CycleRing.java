package org.deepc.supervisor.cycle;

import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The latest cycles in a ring that one thread writes. A reader copies a slot and then checks that
 * the writer has not come round to it meanwhile, so nobody ever waits.
 */
final class CycleRing implements CycleLog {
  private static final int INPUTS = 0;
  private static final int OUTPUTS = INPUTS + Converter.INPUTS;
  private static final int P0 = OUTPUTS + Converter.OUTPUTS;
  private static final int Q0 = P0 + 1;
  private static final int VD = Q0 + 1;
  private static final int WIDTH = VD + 1;
  private static final List<State> STATES = List.of(State.values());
  private static final List<Quality> QUALITIES = List.of(Quality.values());

  private final int slots;
  private final long[] times;
  private final byte[] states;
  private final byte[] qualities;
  private final boolean[] ridingThrough;
  private final double[] values;
  private final float[] phaseVoltages;
  private final float[] phaseCurrents;
  private final AtomicLong next = new AtomicLong();

  CycleRing(int cycles) {
    slots = cycles + 1; // The spare one is being written.
    times = new long[slots];
    states = new byte[slots];
    qualities = new byte[slots];
    ridingThrough = new boolean[slots];
    values = new double[slots * WIDTH];
    phaseVoltages = new float[slots];
    phaseCurrents = new float[slots];
  }

  /** Appends a period; {@code inputs} is null if the plant ran on its own. */
  void append(
      long timeNanos,
      State state,
      boolean inFault,
      double @Nullable [] inputs,
      Sample sample,
      double[] reference) {
    int slot = (int) (next.get() % slots);
    int row = slot * WIDTH;
    boolean usable = sample.quality.isUsable();
    VarHandle.storeStoreFence();
    times[slot] = timeNanos;
    states[slot] = (byte) state.ordinal();
    qualities[slot] = (byte) sample.quality.ordinal();
    for (int i = 0; i < Converter.INPUTS; i++) {
      values[row + INPUTS + i] = inputs == null ? Double.NaN : inputs[i];
    }
    for (int i = 0; i < Converter.OUTPUTS; i++) {
      values[row + OUTPUTS + i] = usable ? sample.outputs[i] : Double.NaN;
    }
    ridingThrough[slot] = inFault;
    values[row + VD] = usable ? sample.vd : Double.NaN;
    values[row + P0] = reference[Converter.P];
    values[row + Q0] = reference[Converter.Q];
    phaseVoltages[slot] = usable ? (float) sample.phaseVoltage : Float.NaN;
    phaseCurrents[slot] = usable ? (float) sample.phaseCurrent : Float.NaN;
    next.lazySet(next.get() + 1);
  }

  @Override
  public long first() {
    return Math.max(0, next.get() - slots + 1);
  }

  @Override
  public long next() {
    return next.get();
  }

  @Override
  public boolean read(long number, Cycle into) {
    if (number < first() || number >= next()) {
      return false;
    }
    int slot = (int) (number % slots);
    int row = slot * WIDTH;
    into.timeNanos = times[slot];
    into.state = STATES.get(states[slot]);
    into.quality = QUALITIES.get(qualities[slot]);
    System.arraycopy(values, row + INPUTS, into.inputs, 0, Converter.INPUTS);
    System.arraycopy(values, row + OUTPUTS, into.outputs, 0, Converter.OUTPUTS);
    into.ridingThrough = ridingThrough[slot];
    into.vd = values[row + VD];
    into.p0 = values[row + P0];
    into.q0 = values[row + Q0];
    into.phaseVoltage = phaseVoltages[slot];
    into.phaseCurrent = phaseCurrents[slot];
    VarHandle.acquireFence();
    return number >= first();
  }
}
