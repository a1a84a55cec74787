package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.common.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One recording, in the shapes that historians and scopes give it. */
class ExportShapesTest {
  private static final Segment CLEAN = toTenDigits(read("noisy.csv").segments().get(0));

  @ParameterizedTest
  @CsvSource({
    "wide-timestamps.csv, 0.01, 2026-03-04T11:55:00Z, ''",
    "spreadsheet-german.csv, 1, 2026-03-04T11:55:00Z, p.u.",
    "panel-log-long.csv, 1, 2026-03-04T11:55:00Z, ''",
    "trend-pairs-utf16.csv, 1, 2026-03-04T11:55:00Z, ''",
    "scope-index.csv, 0.001, , Volt"
  })
  void eachShapeGivesTheCleanRows(String file, double period, Instant start, String unit) {
    Table table = read(file);

    assertThat(CLEAN.rows()).isEqualTo(500);
    assertThat(CLEAN.get(0, 0)).isEqualTo(-0.002640233872);
    assertThat(table.segments()).containsExactly(CLEAN);
    assertThat(table.period()).hasValue(period);
    assertThat(table.start()).isEqualTo(Optional.ofNullable(start));
    assertThat(table.signals().get(4)).isEqualTo(new Signal("P", unit));
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void statusWordsSplitTheRows() {
    Table table = read("historian-gaps.csv");

    assertThat(table.segments())
        .containsExactly(CLEAN.slice(0, 120), CLEAN.slice(122, 377), CLEAN.slice(378, 500));
    assertThat(table.warnings())
        .contains("lines 122 to 123: P is 'I/O Timeout'", "line 379: P is 'Bad Input'");
  }

  @Test
  void aPanelsTimeInMillisecondsIsKnownToBeDays() {
    ReadOptions options = Tables.options("P");
    options.time = "Time_ms";

    Table table =
        RecordingReader.read(Path.of("src/test/resources/recordings/panel-log-long.csv"), options);
    assertThat(table.period()).hasValue(1);
  }

  private static Segment toTenDigits(Segment segment) {
    double[] values =
        Tables.rows(segment).stream()
            .flatMapToDouble(Arrays::stream)
            .map(value -> new BigDecimal(value).round(new MathContext(10)).doubleValue())
            .toArray();
    return new Segment(segment.columns(), values, 0, segment.rows());
  }

  private static Table read(String file) {
    return RecordingReader.read(
        Path.of("src/test/resources/recordings", file),
        Tables.options("dOmega,IdRef,IqRef,Vq,P,Q"));
  }
}
