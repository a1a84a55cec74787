package org.deepc.offline.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.deepc.offline.read.common.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

class MatFileTest {
  private static final int ROWS = 20;
  private static final Matrix TIME = matrix(k -> k / 500.0);
  private static final Matrix U = matrix(k -> k % 3);
  private static final Matrix Y = matrix(k -> k % 2 - 0.5);

  @TempDir Path folder;

  @Test
  void readsVectorsWithTheirPeriodAndUnits() throws IOException {
    assertRead(
        "u [A], y (",
        Mat5.newMatFile()
            .addArray("y", Y)
            .addArray("K", Mat5.newMatrix(3, 3))
            .addArray("u", U)
            .addArray("u_unit", Mat5.newString("A"))
            .addArray("Ts", Mat5.newScalar(0.002)));
  }

  @Test
  void readsAMatrixWithListsOfNamesAndUnits() throws IOException {
    assertRead(
        "u [A], y [kW]",
        Mat5.newMatFile()
            .addArray("data", matrix(k -> 2 * k, k -> k % 3, k -> k % 2 - 0.5))
            .addArray("names", texts("t", "u", "y"))
            .addArray("units", texts("ms", "A", "kW")));
  }

  @Test
  void readsStructuresWithTime() throws IOException {
    assertRead(
        "u, y [V]",
        Mat5.newMatFile()
            .addArray(
                "u",
                Mat5.newStruct()
                    .set("time", TIME)
                    .set("signals", Mat5.newStruct().set("values", U)))
            .addArray(
                "log",
                Mat5.newStruct()
                    .set("time", TIME)
                    .set(
                        "Y",
                        Mat5.newStruct()
                            .set("Name", Mat5.newString("y"))
                            .set("Data", Y)
                            .set("Unit", Mat5.newString("V")))));
  }

  @ParameterizedTest
  @CsvSource({
    "'MATLAB 7.3 MAT-file, Platform: GLNXA64', version 7.3",
    "'~~~~~~~~', version 4",
    "'# Created by Octave 9', text format",
    "'MATLAB 5.0 MAT-file', damaged"
  })
  void namesAVariantAndHowToSaveItOtherwise(String start, String variant) throws IOException {
    Path file = Files.writeString(folder.resolve("a.mat"), start.replace('~', '\0'));

    assertThatThrownBy(() -> read(file)).hasMessageContainingAll(variant, "-v7");
  }

  @Test
  void readsTheFieldsOfAnIddata() throws IOException {
    assertRead(
        "u [%], y [A]",
        Mat5.newMatFile()
            .addArray(
                "z",
                Mat5.newStruct()
                    .set("OutputData", Mat5.newCell(1, 1).set(0, Y))
                    .set("OutputName", texts("y"))
                    .set("OutputUnit", texts("A"))
                    .set("InputData", Mat5.newCell(1, 1).set(0, U))
                    .set("InputName", texts("u"))
                    .set("InputUnit", texts("%"))
                    .set("Ts", Mat5.newCell(1, 1).set(0, Mat5.newScalar(2)))
                    .set("TimeUnit", Mat5.newString("milliseconds"))));
  }

  @Test
  void anOutputAfterATimeOfItsOwnMayBeNamedY() throws IOException {
    assertRead(
        "u, y (",
        Mat5.newMatFile()
            .addArray("t1", TIME)
            .addArray("u", U)
            .addArray("t2", TIME)
            .addArray("y", Y));
  }

  @Test
  void asksWhichOfTwoClocks() throws IOException {
    Path file =
        write(
            Mat5.newMatFile()
                .addArray("t1", matrix(k -> k / 50.0))
                .addArray("t2", TIME)
                .addArray("u", U)
                .addArray("y", Y));
    ReadOptions options = Tables.options("u,y");
    options.time = "t2";

    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("'t1' and 't2'", "--time");
    assertThat(RecordingReader.read(file, options).period()).hasValue(0.002);
  }

  @Test
  void theHeadersTextAndTheFilesNameAreFree() throws IOException {
    byte[] bytes = Files.readAllBytes(write(Mat5.newMatFile().addArray("u", U).addArray("y", Y)));
    Arrays.fill(bytes, 0, 116, (byte) 'x');

    assertThat(Tables.text(read(Files.write(folder.resolve("a.dat"), bytes))))
        .startsWith("0 -0.5; 1 0.5");
  }

  @Test
  void refusesAComplexSignal() throws IOException {
    Path file = write(Mat5.newMatFile().addArray("u", Mat5.newComplex(ROWS, 1)).addArray("y", Y));

    assertThatThrownBy(() -> read(file)).hasMessageContaining("'u' is complex");
  }

  @ParameterizedTest
  @CsvSource({"1900000000, limit of 200 MB", "64, damaged"})
  void refusesWhatUnpacksToTooMuchWhateverItsTagSays(int claimed, String message)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(
          ByteBuffer.allocate(100_000)
              .order(ByteOrder.nativeOrder())
              .putInt(14)
              .putInt(claimed)
              .array());
    }
    Path file = write(Mat5.newMatFile());
    ByteBuffer bytes = ByteBuffer.allocate(136 + packed.size()).order(ByteOrder.nativeOrder());
    bytes.put(Files.readAllBytes(file)).putInt(15).putInt(packed.size()).put(packed.toByteArray());

    assertThatThrownBy(() -> read(Files.write(file, bytes.array()))).hasMessageContaining(message);
  }

  static Array texts(String... texts) {
    var cell = Mat5.newCell(1, texts.length);
    IntStream.range(0, texts.length).forEach(i -> cell.set(i, Mat5.newString(texts[i])));
    return cell;
  }

  private void assertRead(String labels, MatFile mat) throws IOException {
    Table table = read(write(mat));

    assertThat(Tables.text(table)).startsWith("0 -0.5; 1 0.5; 2 -0.5; 0 0.5");
    assertThat(table.summary()).startsWith("20 rows, 0.002 s apart, of " + labels);
    assertThat(table.warnings()).isEmpty();
  }

  private static Matrix matrix(IntToDoubleFunction... columns) {
    Matrix matrix = Mat5.newMatrix(ROWS, columns.length);
    for (int i = 0; i < ROWS * columns.length; i++) {
      matrix.setDouble(i, columns[i / ROWS].applyAsDouble(i % ROWS));
    }
    return matrix;
  }

  private Path write(MatFile mat) throws IOException {
    Path file = folder.resolve("a.mat");
    Mat5.writeToFile(mat, file.toFile());
    return file;
  }

  private static Table read(Path file) {
    return RecordingReader.read(file, Tables.options("u,y"));
  }
}
