package org.deepc.offline.read;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;

/** A random table, written in a random one of the supported shapes. */
final class RandomExport {
  private static final List<String> TIME_FORMS =
      List.of(
          "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'",
          "uuuu/MM/dd HH:mm:ss.SSS",
          "dd.MM.uuuu HH:mm:ss,SSS",
          "M/d/uuuu h:mm:ss.SSS a",
          "dd/MM/uuuu HH:mm:ss.SSS",
          "dd-MMM-uu HH:mm:ss.SSS",
          "HH:mm:ss.SSS",
          "two columns",
          "seconds",
          "epoch");

  private enum Shape {
    WIDE,
    LONG,
    PAIRS
  }

  final List<String> names;
  final List<Segment> segments = new ArrayList<>();
  final double period;
  final byte[] bytes;

  private final SplittableRandom random;
  private final String separator;
  private final boolean decimalComma;
  private final boolean quoteAll;
  private final String timeForm;
  private final LocalDateTime start;
  private final int periodMillis;
  private final double[][] values;

  RandomExport(long seed) {
    random = new SplittableRandom(seed);
    names = List.of("Öl", "IdRef", "P", "flow_2").subList(0, random.nextInt(2, 5));
    separator = pick(List.of(",", ";", "\t", "|", " "));
    decimalComma = random.nextBoolean();
    quoteAll = random.nextInt(4) == 0;
    timeForm = pick(TIME_FORMS);
    periodMillis = pick(List.of(1, 20, 250, 1000, 60_000));
    period = periodMillis / 1000.0;
    start =
        LocalDateTime.of(
                2026, random.nextInt(1, 13), random.nextInt(1, 29), pick(List.of(0, 12)), 0)
            .minusNanos(1_000_000L * periodMillis * random.nextInt(30));
    values = new double[random.nextInt(20, 60)][];
    double scale = Math.pow(10, random.nextInt(-6, 7));
    Arrays.setAll(values, row -> random.doubles(names.size(), -scale, scale).toArray());
    int lost = random.nextBoolean() ? random.nextInt(1, values.length - 1) : values.length;
    segments.add(Segment.of(Arrays.copyOf(values, lost)));
    if (lost < values.length) {
      segments.add(Segment.of(Arrays.copyOfRange(values, lost + 1, values.length)));
      values[lost][random.nextInt(names.size())] = Double.NaN;
    }
    bytes = encode(rows(pick(List.of(Shape.values()))));
  }

  private List<List<String>> rows(Shape shape) {
    List<List<String>> rows = new ArrayList<>();
    boolean dropsBadRows = random.nextBoolean();
    for (int row = 0; row < values.length; row++) {
      if (!dropsBadRows || Arrays.stream(values[row]).noneMatch(Double::isNaN)) {
        rows.addAll(
            arrange(shape, time(row), Arrays.stream(values[row]).mapToObj(this::number).toList()));
      }
    }
    if (random.nextBoolean()) {
      Collections.reverse(rows);
    }
    List<String> timeNames =
        timeForm.equals("two columns") ? List.of("Date", "Time") : List.of("Time");
    String unit = pick(List.of("", " [kW]", " (°C)"));
    boolean capitals = random.nextBoolean();
    List<String> labels =
        names.stream()
            .map(name -> (capitals ? name.toUpperCase(Locale.ROOT) : name) + unit)
            .toList();
    if (shape == Shape.LONG) {
      rows.add(0, join(List.of("Tag"), timeNames, List.of("Value")));
    } else {
      if (random.nextBoolean() && unit.isEmpty()) {
        List<String> blank = timeNames.stream().map(name -> "-").toList();
        rows.add(0, arrange(shape, blank, names.stream().map(name -> "p.u.").toList()).get(0));
      }
      rows.add(0, arrange(shape, timeNames, labels).get(0));
    }
    if (random.nextBoolean()) {
      rows.addAll(0, List.of(List.of("Prüfstand 3"), List.of("Exported", "2026-03-05"), List.of()));
    }
    return rows;
  }

  private List<List<String>> arrange(Shape shape, List<String> time, List<String> cells) {
    return switch (shape) {
      case WIDE -> List.of(join(time, cells, List.of()));
      case PAIRS ->
          List.of(
              cells.stream()
                  .flatMap(cell -> join(time, List.of(cell), List.of()).stream())
                  .toList());
      case LONG ->
          IntStream.range(0, cells.size())
              .mapToObj(i -> join(List.of(names.get(i)), time, List.of(cells.get(i))))
              .toList();
    };
  }

  private List<String> time(int row) {
    LocalDateTime time = start.plusNanos(1_000_000L * periodMillis * row);
    return switch (timeForm) {
      case "seconds" -> List.of(number(periodMillis * row / 1000.0));
      case "epoch" -> List.of(Long.toString(time.toInstant(ZoneOffset.UTC).toEpochMilli()));
      case "two columns" -> List.of(format(time, "dd.MM.uu"), format(time, "HH:mm:ss.SSS"));
      default -> List.of(format(time, timeForm));
    };
  }

  private String number(double value) {
    if (Double.isNaN(value)) {
      return pick(List.of("NaN", "Bad", "#N/A", "---"));
    }
    return Double.toString(value).replace('.', decimalComma ? ',' : '.');
  }

  private byte[] encode(List<List<String>> rows) {
    String lineEnd = pick(List.of("\n", "\r\n", "\r"));
    String trailing = random.nextInt(4) == 0 ? separator : "";
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream().map(this::cell).collect(Collectors.joining(separator)) + trailing)
            .collect(Collectors.joining(lineEnd, "", random.nextBoolean() ? lineEnd : ""));
    String charset = pick(List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
    String mark = charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
    return (mark + text).getBytes(Charset.forName(charset));
  }

  private String cell(String text) {
    return quoteAll || text.contains(separator) ? '"' + text + '"' : text;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String format(LocalDateTime time, String form) {
    return DateTimeFormatter.ofPattern(form, Locale.US).format(time);
  }

  private static List<String> join(List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }
}
