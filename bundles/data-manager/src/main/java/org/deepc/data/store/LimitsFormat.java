package org.deepc.data.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deepc.api.data.StoredLimit;

/** The limits that have been written to a unit, as CSV, one a row. */
final class LimitsFormat {
  private static final String FORMAT = "deepc-limits";
  private static final int VERSION = 1;

  private LimitsFormat() {}

  static void write(List<StoredLimit> limits, OutputStream out) throws IOException {
    SheetWriter sheet = new SheetWriter(out, FORMAT, VERSION);
    sheet.text(List.of("tag", "value", "configured"));
    for (StoredLimit limit : limits) {
      sheet.numbers(limit.tag(), limit.value(), limit.configured());
    }
    sheet.seal();
  }

  static List<StoredLimit> read(Path file) throws IOException {
    return SheetReader.read(
        file,
        FORMAT,
        VERSION,
        sheet -> {
          List<StoredLimit> limits = new ArrayList<>();
          sheet.forEachRow(
              row ->
                  limits.add(
                      new StoredLimit(
                          row.get(0),
                          Double.parseDouble(row.get(1)),
                          Double.parseDouble(row.get(2)))));
          return limits;
        });
  }
}
