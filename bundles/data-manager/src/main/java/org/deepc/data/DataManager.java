package org.deepc.data;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.deepc.api.data.DataCollector;
import org.deepc.api.data.Excitation;
import org.deepc.api.data.Experiment;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Store;
import org.deepc.api.data.TripRecord;
import org.deepc.data.collection.NoiseCollector;
import org.deepc.data.store.FileStore;
import org.deepc.data.store.RecordingFormat;
import org.deepc.data.store.TripFormat;

/** The data of one home, which a runtime may be using at the same time. */
public final class DataManager {
  private final FileStore store;

  /** Takes the folder that holds {@code data/}. */
  public DataManager(Path home) {
    store = new FileStore(home.resolve("data"));
  }

  /** Returns the excitation that a unit with these keys records with. */
  public static DataCollector collector(Map<String, ?> keys) {
    return new NoiseCollector(keys);
  }

  /** Prepares a law's experiment, with this seed in place of the excitation's own. */
  public static Experiment experiment(
      Excitation excitation, Duration period, Instant start, long seed) {
    return NoiseCollector.experiment(excitation, period, start, seed);
  }

  /** Writes a recording as CSV for a spreadsheet. */
  public static void export(Recording recording, OutputStream out) throws IOException {
    RecordingFormat.export(recording, out);
  }

  /** Writes a trip record as CSV for a spreadsheet. */
  public static void export(TripRecord trip, OutputStream out) throws IOException {
    TripFormat.export(trip, out);
  }

  /** Returns the recordings and models. */
  public Store store() {
    return store;
  }

  /** Returns the names of the units that have data. */
  public List<String> units() throws IOException {
    return store.units();
  }

  /** Returns the names of a unit's trip records, oldest first. */
  public List<String> trips(String unit) throws IOException {
    return store.trips(unit);
  }

  /** Reads a trip record. */
  public TripRecord loadTrip(String unit, String name) throws IOException {
    return store.loadTrip(unit, name);
  }
}
