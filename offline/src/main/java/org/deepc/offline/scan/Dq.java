package org.deepc.offline.scan;

import java.util.List;
import org.deepc.engine.linear.Complex;

/** A transfer matrix in the dq frame at one frequency: {@code dq} is how d answers q. */
public record Dq(Complex dd, Complex dq, Complex qd, Complex qq) {
  /** The entries' names, in the order of {@link #entries}. */
  public static final List<String> NAMES = List.of("dd", "dq", "qd", "qq");

  static final Dq IDENTITY = rotation(0);

  /** Returns the matrix that turns a vector by an angle. */
  static Dq rotation(double radians) {
    Complex cos = new Complex(Math.cos(radians), 0);
    Complex sin = new Complex(Math.sin(radians), 0);
    return new Dq(cos, sin.times(-1), sin, cos);
  }

  /** Returns the entries, row by row. */
  public List<Complex> entries() {
    return List.of(dd, dq, qd, qq);
  }

  /** Returns the least eigenvalue of (Y + Yᴴ)/2. Below zero, an admittance can feed a swing. */
  public double passivity() {
    double coupling = dq.plus(qd.conjugate()).abs();
    return (dd.re() + qq.re() - Math.hypot(dd.re() - qq.re(), coupling)) / 2;
  }

  Dq plus(Dq other) {
    return new Dq(dd.plus(other.dd), dq.plus(other.dq), qd.plus(other.qd), qq.plus(other.qq));
  }

  Dq times(double factor) {
    return times(new Complex(factor, 0));
  }

  Dq times(Complex factor) {
    return new Dq(dd.times(factor), dq.times(factor), qd.times(factor), qq.times(factor));
  }

  Dq times(Dq other) {
    return new Dq(
        dd.times(other.dd).plus(dq.times(other.qd)),
        dd.times(other.dq).plus(dq.times(other.qq)),
        qd.times(other.dd).plus(qq.times(other.qd)),
        qd.times(other.dq).plus(qq.times(other.qq)));
  }

  Dq conjugate() {
    return new Dq(dd.conjugate(), dq.conjugate(), qd.conjugate(), qq.conjugate());
  }

  Dq inverse() {
    return new Dq(qq, dq.times(-1), qd.times(-1), dd).times(new Complex(1, 0).over(determinant()));
  }

  List<Complex> eigenvalues() {
    Complex mean = dd.plus(qq).times(0.5);
    Complex root = mean.times(mean).minus(determinant()).sqrt();
    return List.of(mean.plus(root), mean.minus(root));
  }

  private Complex determinant() {
    return dd.times(qq).minus(dq.times(qd));
  }
}
