package org.deepc.offline.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Segment;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

/** One table, saved with its units, settings and times in random places and in a random format. */
final class RandomInstrument {
  private enum Units {
    IN_NAMES,
    ROW_BELOW,
    ROW_ABOVE,
    KEY_BELOW,
    KEY_ABOVE,
    COMMENT,
    LIST,
    FOOTER,
    IN_CELLS
  }

  private enum Time {
    SECONDS,
    IN_MS,
    WORDS,
    FILETIME,
    NANOS,
    STAMP,
    INDEX,
    KEYED_MS,
    NONE,
    CYCLES
  }

  private enum Format {
    TEXT,
    CHANNELS,
    WORKBOOK,
    MATLAB
  }

  private static final Instant START = Instant.parse("2026-03-04T23:59:59.900Z");

  final List<String> names;
  final List<String> units;
  final Segment rows;
  final double period;

  private final SplittableRandom random;
  private final int millis;
  private final Units unitPlace;
  private final Time time;
  private final Format format;
  private final String separator;
  private final boolean decimalComma;
  private final boolean hasSettings;

  RandomInstrument(long seed) {
    random = new SplittableRandom(seed);
    names =
        pick(
            List.of(
                List.of("u", "y"), List.of("CH1", "CH2", "CH3"), List.of("IdRef", "Vq", "P", "Q")));
    List<String> spellings =
        List.of("A", "kW", "V", "%", "p.u.", "mA", "Hz", "°C", "kvar", "rad/s");
    units = names.stream().map(name -> pick(spellings)).toList();
    millis = pick(List.of(1, 2, 20, 1000));
    period = millis / 1000.0;
    double[][] values = new double[random.nextInt(20, 50)][];
    Arrays.setAll(
        values,
        row -> random.ints(names.size(), -99_999, 99_999).mapToDouble(n -> n / 1e4).toArray());
    rows = Segment.of(values);
    unitPlace = pick(List.of(Units.values()));
    time = pick(List.of(Time.values()));
    format = pick(List.of(Format.values()));
    separator = pick(List.of(",", ";", "\t"));
    decimalComma = format != Format.WORKBOOK && !separator.equals(",") && random.nextBoolean();
    hasSettings = random.nextBoolean();
  }

  /** Returns whether nothing in the file tells its period. */
  boolean isAmbiguous() {
    return time == Time.CYCLES && format != Format.MATLAB;
  }

  List<Path> write(Path folder) throws IOException {
    List<Integer> all = IntStream.range(0, names.size()).boxed().toList();
    return switch (format) {
      case TEXT -> List.of(text(folder.resolve("all.csv"), all));
      case WORKBOOK -> List.of(Workbooks.write(folder.resolve("all.xlsx"), List.of(cells(all))));
      case MATLAB -> List.of(matlab(folder.resolve("all.mat")));
      case CHANNELS -> {
        List<Path> files = new ArrayList<>();
        for (int i : all) {
          files.add(0, text(folder.resolve("part" + i + ".csv"), List.of(i)));
        }
        yield files;
      }
    };
  }

  @Override
  public String toString() {
    return List.of(format, unitPlace, time, names, units, "separator " + separator, hasSettings)
        .toString();
  }

  private Path text(Path file, List<Integer> signals) throws IOException {
    return Files.write(
        file,
        cells(signals).stream()
            .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(separator)))
            .toList());
  }

  private List<List<Object>> cells(List<Integer> signals) {
    List<List<Object>> above = new ArrayList<>(List.of(List.of("Model", "Recorder 8")));
    List<List<Object>> below = new ArrayList<>();
    List<List<Object>> footer = new ArrayList<>();
    if (hasSettings) {
      pick(List.of(above, below))
          .addAll(List.of(row("Gain", signals, i -> "1"), row("Bits", signals, i -> "16")));
    }
    if (time == Time.INDEX || time == Time.KEYED_MS || time == Time.NONE) {
      pick(List.of(above, below))
          .add(
              random.nextBoolean()
                  ? row("SampleTime[ms]", signals, i -> "" + millis)
                  : row("Sample rate", signals, i -> 1000 / millis + " Hz"));
    }
    switch (unitPlace) {
      case ROW_BELOW -> below.add(0, row("", signals, units::get));
      case ROW_ABOVE -> above.add(row("", signals, i -> "[" + units.get(i) + "]"));
      case KEY_BELOW -> below.add(row("VUnit", signals, units::get));
      case KEY_ABOVE -> above.add(row("Vertical Units", signals, units::get));
      case COMMENT ->
          signals.forEach(i -> above.add(List.of("# " + names.get(i) + " in " + units.get(i))));
      case LIST ->
          signals.forEach(
              i -> above.add(List.of("Signal", names.get(i), "analogue", units.get(i))));
      case FOOTER -> footer.add(row("Units", signals, units::get));
      default -> {}
    }
    above.add(
        row(
            timeName(),
            signals,
            i -> names.get(i) + (unitPlace == Units.IN_NAMES ? " (" + units.get(i) + ")" : "")));
    above.addAll(below);
    IntStream.range(0, rows.rows())
        .mapToObj(
            k ->
                row(
                    time(k),
                    signals,
                    i ->
                        number(rows.get(k, i))
                            + (unitPlace == Units.IN_CELLS ? " " + units.get(i) : "")))
        .forEach(above::add);
    above.addAll(footer);
    return above;
  }

  private String timeName() {
    return switch (time) {
      case IN_MS -> "X(ms) [04.03.2026]";
      case INDEX -> "Sample";
      case KEYED_MS, NONE -> "Name";
      case CYCLES -> "Time [cycles]";
      default -> "Time";
    };
  }

  private String time(int row) {
    long elapsed = (long) row * millis;
    long since1970 = START.toEpochMilli() + elapsed;
    return switch (time) {
      case SECONDS -> number(elapsed / 1000.0);
      case IN_MS, KEYED_MS -> "" + elapsed;
      case WORDS -> number(elapsed / 1000.0) + " sec";
      case FILETIME -> "" + (since1970 + 11_644_473_600_000L) * 10_000;
      case NANOS -> since1970 + "000000";
      case STAMP -> START.plusMillis(elapsed).toString();
      case INDEX -> "" + row;
      case CYCLES -> "" + 3 * row;
      case NONE -> "";
    };
  }

  private Path matlab(Path file) throws IOException {
    MatFile mat = Mat5.newMatFile().addArray("fs", Mat5.newScalar(1 / period));
    boolean inRows = random.nextBoolean();
    for (int i = 0; i < names.size(); i++) {
      Matrix values = inRows ? Mat5.newMatrix(1, rows.rows()) : Mat5.newMatrix(rows.rows(), 1);
      for (int row = 0; row < rows.rows(); row++) {
        values.setDouble(row, rows.get(row, i));
      }
      mat.addArray(names.get(i), values);
    }
    mat.addArray("names", MatFileTest.texts(names.toArray(String[]::new)));
    mat.addArray("units", MatFileTest.texts(units.toArray(String[]::new)));
    Mat5.writeToFile(mat, file.toFile());
    return file;
  }

  private String number(double value) {
    return String.format(decimalComma ? Locale.GERMAN : Locale.ROOT, "%.4f", value);
  }

  private static List<Object> row(String first, List<Integer> signals, IntFunction<String> cell) {
    return Stream.<Object>concat(Stream.of(first), signals.stream().map(cell::apply)).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
