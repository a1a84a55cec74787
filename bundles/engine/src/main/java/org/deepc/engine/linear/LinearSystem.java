package org.deepc.engine.linear;

import static org.deepc.engine.algebra.Matrices.block;
import static org.deepc.engine.algebra.Matrices.rows;
import static org.deepc.engine.algebra.Matrices.times;
import static org.deepc.engine.algebra.Matrices.transpose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deepc.api.control.Numbers;
import org.deepc.api.control.StateSpace;
import org.deepc.engine.algebra.Kernels;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;

/** A system in Hessenberg form, in which a response costs the square of its order. Immutable. */
public final class LinearSystem {
  /** How near to a pole the response is taken for its residue. */
  private static final double NEAR = 1e-7;

  private final double[][] a;
  private final double[][] bColumns;
  private final double[][] c;
  private final double[][] d;

  private LinearSystem(double[][] a, double[][] bColumns, double[][] c, double[][] d) {
    this.a = a;
    this.bColumns = bColumns;
    this.c = c;
    this.d = d;
  }

  /** Takes a system with at least one state. */
  public static LinearSystem of(StateSpace system) {
    var hessenberg = new HessenbergSimilarDecomposition_DDRM();
    hessenberg.decompose(new DMatrixRMaj(system.a().toRows(system.states())));
    DMatrixRMaj q = hessenberg.getQ(null);
    return new LinearSystem(
        rows(hessenberg.getH(null)),
        rows(times(transpose(new DMatrixRMaj(system.b().toRows(system.states()))), q)),
        rows(times(new DMatrixRMaj(system.c().toRows(system.outputs())), q)),
        system.d().toRows(system.outputs()));
  }

  /**
   * Returns the matrices of any linear code.
   *
   * @param period takes the state and then the inputs, and returns the next state and the outputs
   */
  public static StateSpace probe(int states, int inputs, UnaryOperator<double[]> period) {
    double[][] columns = new double[states + inputs][];
    for (int i = 0; i < columns.length; i++) {
      double[] unit = new double[columns.length];
      unit[i] = 1;
      columns[i] = period.apply(unit);
    }
    DMatrixRMaj all = transpose(new DMatrixRMaj(columns));
    return new StateSpace(
        states,
        inputs,
        all.numRows - states,
        Numbers.of(block(all, 0, states, 0, states).data),
        Numbers.of(block(all, 0, states, states, all.numCols).data),
        Numbers.of(block(all, states, all.numRows, 0, states).data),
        Numbers.of(block(all, states, all.numRows, states, all.numCols).data));
  }

  /** Returns the part from the last so many inputs to the last so many outputs. */
  public LinearSystem last(int signals) {
    return new LinearSystem(
        a,
        Arrays.copyOfRange(bColumns, bColumns.length - signals, bColumns.length),
        Arrays.copyOfRange(c, c.length - signals, c.length),
        Arrays.stream(d, d.length - signals, d.length)
            .map(row -> Arrays.copyOfRange(row, row.length - signals, row.length))
            .toArray(double[][]::new));
  }

  /** Returns the eigenvalues of A. */
  public List<Complex> poles() {
    return Complex.eigenvalues(new DMatrixRMaj(a));
  }

  /**
   * Returns the least damped of these poles that is unstable, or that adds at least so much to the
   * peak of some frequency response. A fitted model has others, which zeros all but cancel.
   */
  public Optional<Complex> leastDamped(List<Complex> poles, double leastPeak) {
    return poles.stream()
        .filter(pole -> pole.im() >= 0)
        .sorted(Comparator.comparingDouble(Complex::damping))
        .filter(pole -> residue(pole) >= leastPeak * (1 - pole.abs()))
        .findFirst();
  }

  private double residue(Complex pole) {
    return NEAR
        * Arrays.stream(response(new Complex(pole.re() + NEAR, pole.im())))
            .flatMap(Arrays::stream)
            .mapToDouble(Complex::abs)
            .max()
            .orElseThrow();
  }

  /** Returns each output's first so many periods after a unit step of an input. */
  public double[][] step(int input, int periods) {
    double[][] outputs = new double[c.length][periods];
    double[] state = new double[a.length];
    for (int period = 0; period < periods; period++) {
      double[] now = state.clone();
      for (int output = 0; output < c.length; output++) {
        outputs[output][period] = Kernels.dot(c[output], now, now.length) + d[output][input];
      }
      Arrays.setAll(state, i -> Kernels.dot(a[i], now, now.length) + bColumns[input][i]);
    }
    return outputs;
  }

  /** Returns C·(zI − A)⁻¹·B + D, with a row for each output. */
  public Complex[][] response(Complex z) {
    int n = a.length;
    double[][] re = new double[n][n + bColumns.length];
    double[][] im = new double[n][n + bColumns.length];
    for (int i = 0; i < n; i++) {
      System.arraycopy(a[i], 0, re[i], 0, n);
      re[i][i] -= z.re();
      im[i][i] = -z.im();
      for (int input = 0; input < bColumns.length; input++) {
        re[i][n + input] = -bColumns[input][i];
      }
    }
    triangulate(re, im);
    Complex[][] response = new Complex[c.length][bColumns.length];
    for (int input = 0; input < bColumns.length; input++) {
      double[] xRe = new double[n];
      double[] xIm = new double[n];
      for (int i = n - 1; i >= 0; i--) {
        double sumRe = re[i][n + input];
        double sumIm = im[i][n + input];
        for (int j = i + 1; j < n; j++) {
          sumRe -= re[i][j] * xRe[j] - im[i][j] * xIm[j];
          sumIm -= re[i][j] * xIm[j] + im[i][j] * xRe[j];
        }
        Complex x = new Complex(sumRe, sumIm).over(new Complex(re[i][i], im[i][i]));
        xRe[i] = x.re();
        xIm[i] = x.im();
      }
      for (int output = 0; output < c.length; output++) {
        response[output][input] =
            new Complex(
                Kernels.dot(c[output], xRe, n) + d[output][input], Kernels.dot(c[output], xIm, n));
      }
    }
    return response;
  }

  /** Eliminates the subdiagonal, with pivoting. */
  private static void triangulate(double[][] re, double[][] im) {
    for (int i = 0; i + 1 < re.length; i++) {
      if (new Complex(re[i][i], im[i][i]).abs() < Math.abs(re[i + 1][i])) {
        swap(re, i);
        swap(im, i);
      }
      Complex factor =
          new Complex(re[i + 1][i], im[i + 1][i]).over(new Complex(re[i][i], im[i][i]));
      for (int j = i + 1; j < re[i].length; j++) {
        re[i + 1][j] -= factor.re() * re[i][j] - factor.im() * im[i][j];
        im[i + 1][j] -= factor.re() * im[i][j] + factor.im() * re[i][j];
      }
    }
  }

  private static void swap(double[][] rows, int upper) {
    double[] kept = rows[upper];
    rows[upper] = rows[upper + 1];
    rows[upper + 1] = kept;
  }
}
