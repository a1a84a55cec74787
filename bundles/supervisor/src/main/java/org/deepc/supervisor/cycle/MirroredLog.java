package org.deepc.supervisor.cycle;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;

/**
 * The log of cycles that ran on a device. A device only counts its cycles, so they are dated here.
 * One thread at a time writes it.
 */
public final class MirroredLog {
  /** Less of a lag is left alone, which keeps timestamps exactly a period apart. */
  private static final long TOLERANCE_NANOS = 100_000_000;

  private final long period;
  private final Clock clock;
  private final CycleRing ring;
  private final int capacity;
  private final Sample sample = new Sample();
  private final double[] reference = new double[Converter.OUTPUTS];
  private boolean inTouch;

  /** The time at which the device's count of cycles was 0. */
  private long origin;

  private long lastTime;

  /** Starts empty. */
  public MirroredLog(Duration period, Clock clock) {
    this.period = period.toNanos();
    this.clock = clock;
    capacity = (int) (ControlCycle.HISTORY.toNanos() / this.period);
    ring = new CycleRing(capacity);
    lastTime = now();
  }

  /** Returns the cycles so far. */
  public CycleLog log() {
    return ring;
  }

  /** Appends the rows that lead up to the device's count of cycles, and returns how many. */
  public int append(List<Cycle> rows, long deviceCycles) {
    if (rows.isEmpty()) {
      return 0;
    }
    // After a silence the log is full up to now, and has room for the newest row alone.
    int count = inTouch ? rows.size() : 1;
    long now = now();
    long end = origin + deviceCycles * period;
    if (!inTouch || end > now || now - end > TOLERANCE_NANOS) {
      // Rows close up if the device has been catching up, or the clock has been set back.
      end = Math.max(now, lastTime + count * period / 10);
      origin = end - deviceCycles * period;
    }
    long spacing = Math.min(period, (end - lastTime) / count);
    for (int age = count - 1; age >= 0; age--) {
      copy(rows.get(rows.size() - 1 - age), end - age * spacing, ring);
    }
    lastTime = end;
    inTouch = true;
    return count;
  }

  /** Fills the time up to now with cycles that have no sample, so that none stale looks good. */
  public void appendSilence() {
    long now = inTouch ? Math.max(now(), lastTime + period) : now();
    inTouch = false;
    Cycle nothing = Cycle.missing(now, State.OFFLINE);
    nothing.quality = Quality.DISCONNECTED;
    nothing.p0 = reference[Converter.P];
    nothing.q0 = reference[Converter.Q];
    lastTime = Math.max(lastTime, now - capacity * period);
    while (lastTime + period <= now) {
      lastTime += period;
      copy(nothing, lastTime, ring);
    }
  }

  /** Returns when the device ran a cycle. */
  public Instant timeOf(long deviceCycle) {
    return Instant.EPOCH.plusNanos(origin + (deviceCycle + 1) * period);
  }

  /** Returns a log of its own for some earlier rows, the first of which ran at this time. */
  public CycleLog logOf(List<Cycle> rows, Instant start) {
    CycleRing earlier = new CycleRing(rows.size());
    long first = Duration.between(Instant.EPOCH, start).toNanos();
    for (int i = 0; i < rows.size(); i++) {
      copy(rows.get(i), first + i * period, earlier);
    }
    return earlier;
  }

  private void copy(Cycle row, long time, CycleRing into) {
    sample.quality = row.quality;
    System.arraycopy(row.outputs, 0, sample.outputs, 0, Converter.OUTPUTS);
    sample.vd = row.vd;
    sample.phaseVoltage = row.phaseVoltage;
    sample.phaseCurrent = row.phaseCurrent;
    reference[Converter.P] = row.p0;
    reference[Converter.Q] = row.q0;
    into.append(time, row.state, row.ridingThrough, row.inputs, sample, reference);
  }

  private long now() {
    return TimeUnit.MILLISECONDS.toNanos(clock.millis());
  }
}
