package org.deepc.offline.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.offline.read.common.ReadOptions;

/** Short ways to read a file and look at the result. */
final class Tables {
  private Tables() {}

  static ReadOptions options(String columns) {
    return ReadOptions.of(List.of(columns.split(",")));
  }

  /** Returns the values as text, like {@code 1 2; 3 4 | 5 6}, with a bar between segments. */
  static String text(Table table) {
    return table.segments().stream()
        .map(segment -> rows(segment).stream().map(Tables::text).collect(Collectors.joining("; ")))
        .collect(Collectors.joining(" | "));
  }

  static List<double[]> rows(Segment segment) {
    return IntStream.range(0, segment.rows())
        .mapToObj(
            row ->
                IntStream.range(0, segment.columns())
                    .mapToDouble(c -> segment.get(row, c))
                    .toArray())
        .toList();
  }

  private static String text(double[] row) {
    return Arrays.stream(row)
        .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }
}
