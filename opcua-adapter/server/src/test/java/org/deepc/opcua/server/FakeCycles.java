package org.deepc.opcua.server;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Quality;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;

/** A log in which cycle n ends n milliseconds after {@link #START}, and its P is n. */
public final class FakeCycles implements CycleLog {
  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  private final int capacity;
  private final List<Row> rows = new ArrayList<>();

  private record Row(State state, Quality quality) {}

  public FakeCycles(int capacity) {
    this.capacity = capacity;
  }

  public static DateTime timeOf(double cycle) {
    return new DateTime(START.plusNanos(Math.round(cycle * 1e6)));
  }

  public void run(int cycles) {
    run(cycles, State.PLL, Quality.GOOD);
  }

  synchronized void run(int cycles, State state, Quality quality) {
    rows.addAll(Collections.nCopies(cycles, new Row(state, quality)));
  }

  @Override
  public synchronized long first() {
    return Math.max(0, rows.size() - capacity);
  }

  @Override
  public synchronized long next() {
    return rows.size();
  }

  @Override
  public synchronized boolean read(long number, Cycle into) {
    if (number < first() || number >= next()) {
      return false;
    }
    Row row = rows.get((int) number);
    into.timeNanos = START.toEpochMilli() * 1_000_000 + number * 1_000_000;
    into.state = row.state();
    into.quality = row.quality();
    Arrays.fill(into.inputs, 0.01);
    Arrays.fill(into.outputs, row.quality().isUsable() ? number : Double.NaN);
    into.p0 = 0.25;
    into.q0 = -0.25;
    into.phaseVoltage = 0.9;
    into.phaseCurrent = 0.2;
    into.vd = 1;
    return true;
  }
}
