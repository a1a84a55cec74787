package org.deepc.data.store;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Signal;

/** The rows that recordings and trip records have in common. */
final class SignalRows {
  private SignalRows() {}

  /** Writes the period, the units and the header, whose first column is not a signal. */
  static void write(SheetWriter sheet, Duration period, String first, List<Signal> signals) {
    sheet.metadata("period", seconds(period));
    sheet.metadata("units", signals.stream().map(Signal::unit).toList());
    sheet.text(Stream.concat(Stream.of(first), signals.stream().map(Signal::name)).toList());
  }

  static Duration period(SheetReader sheet) {
    return Duration.ofNanos(new BigDecimal(sheet.value("period")).movePointRight(9).longValue());
  }

  static List<Signal> signals(SheetReader sheet) {
    return IntStream.range(1, sheet.header().size())
        .mapToObj(i -> new Signal(sheet.header().get(i), sheet.values("units").get(i - 1)))
        .toList();
  }

  static String seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toNanos(), 9).stripTrailingZeros().toPlainString();
  }
}
