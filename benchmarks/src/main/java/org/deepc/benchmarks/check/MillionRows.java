package org.deepc.benchmarks.check;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.deepc.benchmarks.harness.Child;
import org.deepc.launcher.Installation;

/**
 * Times {@code deepc check} as a process with a 512 MB heap, on time-stamped files of 6 signals,
 * beside FastCSV only parsing the same file. Arguments: the row counts, {@code long} for one value
 * a row, and the folder of another installation to time on the same file.
 */
public final class MillionRows {
  private static final List<String> NAMES = List.of("u1", "u2", "u3", "y1", "y2", "y3");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

  private MillionRows() {}

  /** Prints a line for each size. */
  public static void main(String[] args) throws IOException, InterruptedException {
    boolean oneValueARow = List.of(args).contains("long");
    List<Integer> sizes =
        Stream.of(args).filter(arg -> arg.matches("\\d+")).map(Integer::valueOf).toList();
    Optional<Installation> other =
        Stream.of(args)
            .filter(arg -> !arg.matches("long|\\d+"))
            .map(arg -> new Installation(Path.of(arg)))
            .findFirst();
    System.out.println(
        "     rows      MB   check s   us a row   parsing alone s   other installation s");
    for (int rows : sizes.isEmpty() ? List.of(250_000, 500_000, 1_000_000) : sizes) {
      Path file = Files.createTempFile("deepc-bench-", ".csv");
      try {
        write(file, rows, oneValueARow);
        double seconds = check(Child.INSTALLATION, file, rows);
        System.out.printf(
            Locale.ROOT,
            "%9d %7.0f %9.1f %10.1f %17.1f %22.1f%n",
            rows,
            (double) Files.size(file) / 1e6,
            seconds,
            1e6 * seconds / rows,
            parse(file, oneValueARow ? 2 : 1),
            other.isPresent() ? check(other.get(), file, rows) : Double.NaN);
      } finally {
        Files.delete(file);
      }
    }
  }

  // Three lags with measurement noise, each driven by two of the inputs.
  static void write(Path file, int rows, boolean oneValueARow) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] states = new double[3];
    double[] values = new double[6];
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(oneValueARow ? "time,tag,value\n" : "time," + String.join(",", NAMES) + "\n");
      for (int row = 0; row < rows; row++) {
        for (int i = 0; i < 3; i++) {
          values[i] = random.nextGaussian();
        }
        for (int i = 0; i < 3; i++) {
          states[i] = 0.3 * (i + 1) * states[i] + values[i] - 0.5 * values[(i + 1) % 3];
          values[3 + i] = states[i] + 0.05 * random.nextGaussian();
        }
        String time = TIME.format(Instant.ofEpochSecond(1_772_625_300).plusMillis(10L * row));
        for (int i = 0; i < values.length; i++) {
          String start = oneValueARow ? time + "," + NAMES.get(i) : i == 0 ? time : "";
          String end = oneValueARow || i == values.length - 1 ? "\n" : "";
          out.write(start + "," + BigDecimal.valueOf(Math.round(values[i] * 1e9), 9) + end);
        }
      }
    }
  }

  private static double check(Installation installation, Path file, int rows)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
                installation.command(
                    "check", file.toString(), "--inputs=u1,u2,u3", "--outputs=y1,y2,y3", "--json"))
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("JAVA_OPTS", "-Xmx512m");
    long start = System.nanoTime();
    Process process = command.start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0 || !json.contains(": " + rows + ",") || !json.contains("\"good\"")) {
      throw new IOException("the check went wrong: " + json);
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static double parse(Path file, int firstNumber) throws IOException {
    long start = System.nanoTime();
    double sum = 0;
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(file)) {
      csv.skipLines(1);
      for (CsvRecord row : csv) {
        for (int i = firstNumber; i < row.getFieldCount(); i++) {
          sum += Double.parseDouble(row.getField(i));
        }
      }
    }
    if (!Double.isFinite(sum)) {
      throw new IOException("the file holds a value that is not finite");
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
