package org.deepc.offline.export;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Collects variables for a MAT file of version 5, which MATLAB, Octave and scipy load. */
public final class MatWriter {
  private final MatFile file = Mat5.newMatFile();

  /** Adds a number, or a column of them. */
  public MatWriter column(String name, double... values) {
    Matrix matrix = Mat5.newMatrix(values.length, 1);
    for (int i = 0; i < values.length; i++) {
      matrix.setDouble(i, values[i]);
    }
    file.addArray(name, matrix);
    return this;
  }

  /** Adds a matrix of at least one row. */
  public MatWriter matrix(String name, double[][] rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        matrix.setDouble(row, column, rows[row][column]);
      }
    }
    file.addArray(name, matrix);
    return this;
  }

  /** Adds a complex array of this shape. Its first index runs fastest through the parts. */
  public MatWriter complex(String name, int[] shape, double[] real, double[] imaginary) {
    Matrix matrix = Mat5.newComplex(shape);
    for (int i = 0; i < real.length; i++) {
      matrix.setDouble(i, real[i]);
      matrix.setImaginaryDouble(i, imaginary[i]);
    }
    file.addArray(name, matrix);
    return this;
  }

  /** Returns the file's content. */
  public byte[] toBytes() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(file.getUncompressedSerializedSize()));
    try (Sink sink = Sinks.wrap(bytes)) {
      file.writeTo(sink);
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }
}
