package org.deepc.engine.data;

import java.util.Arrays;
import java.util.List;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.ejml.data.DMatrixRMaj;

/**
 * The data matrix [U_P; Y_P; U_F; Y_F], held as the square factor L of its LQ decomposition. The
 * optimal g lies in the matrix's row space, so L gives the same plan, cost and ‖g‖ however long the
 * recording is. Immutable: any number of planners and predictors can be built from one.
 */
public final class DataMatrix {
  private final Shape shape;
  private final DMatrixRMaj lower;
  private final long columns;

  private DataMatrix(Shape shape, DMatrixRMaj lower, long columns) {
    this.shape = shape;
    this.lower = lower;
    this.columns = columns;
  }

  /** Factorises segments whose rows hold the inputs and then the outputs. */
  public static DataMatrix of(Shape shape, Structure structure, List<Segment> segments) {
    Builder builder = new Builder(shape, structure);
    segments.forEach(builder::add);
    return builder.build();
  }

  /** Returns the changes from each row to the next, the data of the velocity form. */
  public static Segment increments(Segment segment) {
    int width = segment.columns();
    int rows = Math.max(0, segment.rows() - 1);
    double[] changes = new double[rows * width];
    Arrays.setAll(
        changes, i -> segment.get(i / width + 1, i % width) - segment.get(i / width, i % width));
    return new Segment(width, changes, 0, rows);
  }

  /** Returns the sizes. */
  public Shape shape() {
    return shape;
  }

  /** Returns the number of columns of the matrix itself: the windows taken from the data. */
  public long columns() {
    return columns;
  }

  /** Returns a copy of L, which is lower triangular. */
  public DMatrixRMaj factor() {
    return lower.copy();
  }

  /** Returns the singular values of the data matrix, largest first. */
  public double[] singularValues() {
    return Matrices.singularValues(lower);
  }

  /** Accumulates the factor segment by segment, in memory that does not grow with the data. */
  public static final class Builder {
    private final Shape shape;
    private final Structure structure;
    private final StreamingQr transposed;
    private long columns;

    /** Starts with no data. */
    public Builder(Shape shape, Structure structure) {
      this.shape = shape;
      this.structure = structure;
      this.transposed = new StreamingQr(shape.rows());
    }

    /**
     * Adds a segment's columns; one shorter than T_ini + N has none.
     *
     * @throws IllegalArgumentException if it has another width, or a value that is not finite
     */
    public Builder add(Segment segment) {
      shape.requireUsable(segment);
      double[] column = new double[shape.rows()];
      int count = structure.columns(segment.rows(), shape.depth());
      for (int i = 0; i < count; i++) {
        shape.copyWindow(segment, i * structure.stride(shape.depth()), column);
        transposed.add(column, 0);
      }
      columns += count;
      return this;
    }

    /** Returns the matrix of the data so far. More can be added afterwards. */
    public DataMatrix build() {
      return new DataMatrix(shape, Matrices.transpose(transposed.factor()), columns);
    }
  }
}
