package org.deepc.engine.linear;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A complex number. */
public record Complex(double re, double im) {
  /** Zero. */
  public static final Complex ZERO = new Complex(0, 0);

  /** Returns the point of the unit circle at an angle in radians. */
  public static Complex unit(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  /** Returns the magnitude. */
  public double abs() {
    return Math.sqrt(re * re + im * im);
  }

  /** Returns the angle in radians, from −π to π. */
  public double arg() {
    return Math.atan2(im, re);
  }

  /**
   * Returns the damping ratio of a pole here: 1 on the positive axis, below 0 if it is unstable.
   */
  public double damping() {
    double decay = -Math.log(Math.max(abs(), Double.MIN_NORMAL));
    return decay == 0 ? 0 : decay / Math.hypot(decay, arg());
  }

  /** Returns the sum. */
  public Complex plus(Complex other) {
    return plus(1, other);
  }

  Complex plus(double factor, Complex other) {
    return new Complex(re + factor * other.re, im + factor * other.im);
  }

  /** Returns the difference. */
  public Complex minus(Complex other) {
    return plus(-1, other);
  }

  /** Returns a multiple. */
  public Complex times(double factor) {
    return new Complex(factor * re, factor * im);
  }

  /** Returns the product. */
  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** Returns the conjugate. */
  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** Returns the square root whose real part is not negative. */
  public Complex sqrt() {
    return unit(arg() / 2).times(Math.sqrt(abs()));
  }

  /** Returns the quotient. */
  public Complex over(Complex other) {
    double square = other.re * other.re + other.im * other.im;
    return new Complex(
        (re * other.re + im * other.im) / square, (im * other.re - re * other.im) / square);
  }

  static List<Complex> eigenvalues(DMatrixRMaj matrix) {
    var eig = DecompositionFactory_DDRM.eig(false, false);
    if (!eig.decompose(matrix.copy())) {
      throw new ArithmeticException("the eigenvalues did not converge");
    }
    return IntStream.range(0, matrix.numRows)
        .mapToObj(eig::getEigenvalue)
        .map(value -> new Complex(value.real, value.imaginary))
        .toList();
  }

  /**
   * EJML takes real matrices only. The real form of a complex matrix has its eigenvalues and their
   * conjugates, so they are first shifted into the upper half-plane, where they can be told apart.
   */
  static List<Complex> eigenvalues(Complex[][] matrix) {
    int size = matrix.length;
    double shift = 1;
    for (Complex[] row : matrix) {
      for (Complex entry : row) {
        shift += entry.abs();
      }
    }
    DMatrixRMaj real = new DMatrixRMaj(2 * size, 2 * size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double im = matrix[i][j].im + (i == j ? shift : 0);
        real.set(i, j, matrix[i][j].re);
        real.set(size + i, size + j, matrix[i][j].re);
        real.set(size + i, j, im);
        real.set(i, size + j, -im);
      }
    }
    Complex back = new Complex(0, -shift);
    return eigenvalues(real).stream().filter(z -> z.im > 0).map(z -> z.plus(1, back)).toList();
  }
}
