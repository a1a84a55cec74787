package org.deepc.app.transfer;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.deepc.api.config.Durations;
import org.deepc.api.data.Recording;
import org.deepc.api.data.TripRecord;
import org.deepc.common.Text;
import org.deepc.data.DataManager;

/** Prints what a store holds, one line each. A damaged file has its message in that line. */
final class Listing {
  private Listing() {}

  @FunctionalInterface
  private interface Description {
    String get() throws IOException;
  }

  static void print(DataManager data, List<String> units, PrintWriter out) throws IOException {
    if (units.isEmpty()) {
      out.println("Nothing is stored in this home.");
    }
    for (String unit : units) {
      for (String name : data.store().recordings(unit)) {
        line(out, unit, name, () -> describe(data.store().loadRecording(unit, name)));
      }
      for (String name : data.trips(unit)) {
        line(out, unit, name, () -> describe(data.loadTrip(unit, name)));
      }
    }
  }

  private static String describe(Recording recording) {
    int segments = recording.segments().size();
    return recording.rows()
        + " rows at "
        + Durations.format(recording.period())
        + (segments > 1 ? " in " + segments + " segments" : "");
  }

  private static String describe(TripRecord trip) {
    return trip.rows().rows() + " rows at " + Durations.format(trip.period()) + ": " + trip.cause();
  }

  private static void line(PrintWriter out, String unit, String name, Description description) {
    String text;
    try {
      text = description.get();
    } catch (IOException e) {
      text = e.getMessage();
    }
    out.printf("%s  %-25s  %s%n", unit, name, Text.printable(String.valueOf(text)));
  }
}
