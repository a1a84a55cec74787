package org.deepc.offline.scan;

/** A complex number. */
public record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);

  static Complex polar(double size, double radians) {
    return new Complex(size * Math.cos(radians), size * Math.sin(radians));
  }

  /** Returns its magnitude. */
  public double abs() {
    return Math.hypot(re, im);
  }

  /** Returns its angle, from −π to π radians. */
  public double angle() {
    return Math.atan2(im, re);
  }

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex minus(Complex other) {
    return plus(other.times(-1));
  }

  Complex times(double factor) {
    return new Complex(factor * re, factor * im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }

  Complex inverse() {
    return conjugate().times(1 / (re * re + im * im));
  }

  Complex sqrt() {
    return polar(Math.sqrt(abs()), angle() / 2);
  }
}
