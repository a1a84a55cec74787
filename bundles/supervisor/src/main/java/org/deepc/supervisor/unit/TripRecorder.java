package org.deepc.supervisor.unit;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.api.data.TripRecord;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.CycleLog;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.CycleStatus.Faults;
import org.deepc.api.operator.CycleStatus.Trips;
import org.deepc.api.plant.Converter;
import org.deepc.supervisor.cycle.Loop;
import org.deepc.supervisor.cycle.Loop.LoggedTrip;
import org.deepc.supervisor.model.Archive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs each trip and each grid fault, and saves the cycles around it once they have all been run.
 */
final class TripRecorder {
  private static final Logger LOG = LoggerFactory.getLogger(TripRecorder.class);
  private static final Duration BEFORE = Duration.ofSeconds(3);
  private static final Duration AFTER = Duration.ofSeconds(2);
  private static final int MOST_WAITING = 8;
  private static final List<Signal> SIGNALS =
      Stream.of(
              Signal.perUnit(Converter.INPUT_NAMES),
              Signal.perUnit(Converter.OUTPUT_NAMES),
              Signal.perUnit(List.of("P0", "Q0")),
              List.of(new Signal("StateCode", "")),
              Signal.perUnit(List.of("Vd")),
              List.of(new Signal("RideThrough", "")))
          .flatMap(List::stream)
          .toList();

  /** A plant without Vd gets no column for it, nor for ride-through. */
  private static final int COLUMNS_WITHOUT_VD = SIGNALS.size() - 2;

  private static final String GRID_FAULT = "A grid fault began";

  private final String unit;
  private final Loop loop;
  private final Archive archive;
  private final Deque<LoggedTrip> running = new ArrayDeque<>();
  private final Deque<TripRecord> unsaved = new ArrayDeque<>();
  private long tripsSeen;
  private long faultsSeen;
  private boolean failing;
  private volatile String lastSaved = "";
  private volatile String lastFaultSaved = "";

  TripRecorder(String unit, Loop loop, Archive archive) {
    this.unit = unit;
    this.loop = loop;
    this.archive = archive;
  }

  String lastSaved() {
    return lastSaved;
  }

  String lastFaultSaved() {
    return lastFaultSaved;
  }

  /**
   * Notices a trip or a fault, and copies the cycles around an earlier one.
   *
   * @param last true if the unit is stopping, so that no more cycles will come
   * @return whether there is a new record to save
   */
  synchronized boolean capture(CycleStatus cycle, boolean last) {
    noticeFault(cycle.faults());
    Trips trips = cycle.trips();
    if (trips.count() != tripsSeen) {
      tripsSeen = trips.count();
      running.add(new LoggedTrip(trips.lastCause(), loop.log(), trips.lastCycle()));
      LOG.warn("{} tripped to the PLL. {}.", unit, trips.lastCause());
    }
    long after = loop.periodsIn(AFTER);
    boolean captured = false;
    while (!running.isEmpty() && (last || loop.log().next() >= running.element().cycle() + after)) {
      captured |= capture(running.remove());
    }
    Optional<LoggedTrip> past = loop.takePastTrip();
    return (past.isPresent() && capture(past.get())) || captured;
  }

  private boolean capture(LoggedTrip trip) {
    boolean possible = unsaved.size() < MOST_WAITING && trip.cycle() > trip.log().first();
    if (possible) {
      unsaved.add(record(trip, Math.min(trip.log().next(), trip.cycle() + loop.periodsIn(AFTER))));
    }
    return possible;
  }

  /** Faults that follow each other closely share a record, so that they cannot flood the store. */
  private void noticeFault(Faults faults) {
    if (faults.count() != faultsSeen) {
      faultsSeen = faults.count();
      if (running.isEmpty()) {
        running.add(new LoggedTrip(GRID_FAULT, loop.log(), faults.lastCycle()));
        LOG.warn("{} is riding through a grid fault.", unit);
      }
    }
  }

  /** Saves the waiting records. Touches the disk. */
  synchronized void save() {
    try {
      while (!unsaved.isEmpty() && archive.isAttached()) {
        String name = archive.saveTrip(unsaved.element());
        if (unsaved.remove().cause().equals(GRID_FAULT)) {
          lastFaultSaved = name;
        } else {
          lastSaved = name;
        }
        failing = false;
        LOG.info("{}: saved the trip record {}", unit, name);
      }
    } catch (IOException e) {
      if (!failing) {
        LOG.warn("{}: the trip record is not saved yet: {}", unit, e.getMessage());
      }
      failing = true;
    }
  }

  /** Lays the cycles out by their times, so that a period that was skipped stays a gap. */
  private TripRecord record(LoggedTrip trip, long end) {
    CycleLog log = trip.log();
    long period = loop.period().toNanos();
    int before = loop.periodsIn(BEFORE);
    long from = Math.max(log.first(), trip.cycle() - before);
    Cycle row = new Cycle();
    boolean hasVd =
        LongStream.range(from, end).anyMatch(n -> log.read(n, row) && !Double.isNaN(row.vd));
    int width = hasVd ? SIGNALS.size() : COLUMNS_WITHOUT_VD;
    double[] values = new double[(before + loop.periodsIn(AFTER)) * width];
    Arrays.fill(values, Double.NaN);
    log.read(trip.cycle() - 1, row);
    long firstTime = row.timeNanos - (before - 1) * period;
    int first = before - 1;
    int last = first;
    for (long number = from; number < end; number++) {
      long place =
          log.read(number, row) ? Math.round((row.timeNanos - firstTime) / (double) period) : -1;
      if (place >= 0 && place < values.length / width) {
        System.arraycopy(columns(row), 0, values, (int) place * width, width);
        first = Math.min(first, (int) place);
        last = Math.max(last, (int) place);
      }
    }
    return new TripRecord(
        trip.cause(),
        Instant.EPOCH.plusNanos(firstTime + first * period),
        before - first,
        loop.period(),
        SIGNALS.subList(0, width),
        new Segment(width, values, first, last + 1));
  }

  private static double[] columns(Cycle row) {
    double[] columns = Arrays.copyOf(row.inputs, SIGNALS.size());
    System.arraycopy(row.outputs, 0, columns, Converter.INPUTS, Converter.OUTPUTS);
    double[] rest = {row.p0, row.q0, row.state.code(), row.vd, row.ridingThrough ? 1 : 0};
    System.arraycopy(rest, 0, columns, Converter.INPUTS + Converter.OUTPUTS, rest.length);
    return columns;
  }
}
