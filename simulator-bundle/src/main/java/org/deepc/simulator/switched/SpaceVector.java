package org.deepc.simulator.switched;

/** A complex number that is changed in place: α + jβ, or d + jq. */
final class SpaceVector {
  static final double SQRT3 = Math.sqrt(3);

  double re;
  double im;

  SpaceVector() {}

  SpaceVector(double re, double im) {
    set(re, im);
  }

  void set(double newRe, double newIm) {
    re = newRe;
    im = newIm;
  }

  void set(SpaceVector other) {
    set(other.re, other.im);
  }

  /** Becomes a·b. */
  void setProduct(SpaceVector a, SpaceVector b) {
    set(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
  }

  /** Becomes a·conj(b): a as seen from the frame b. */
  void setInFrame(SpaceVector a, SpaceVector b) {
    set(a.re * b.re + a.im * b.im, a.im * b.re - a.re * b.im);
  }

  /** Turns by up to 0.1 radians, within 1e-12, by series: a sine would cost a tenth of a sample. */
  void turnSlightly(double radians) {
    double x2 = radians * radians;
    double cos = 1 + x2 * (-1.0 / 2 + x2 * (1.0 / 24 + x2 * (-1.0 / 720)));
    double sin = radians * (1 + x2 * (-1.0 / 6 + x2 * (1.0 / 120 + x2 * (-1.0 / 5040))));
    set(re * cos - im * sin, re * sin + im * cos);
  }

  /** Removes the rounding that turning has left on a length of 1. */
  void normalise() {
    double scale = (3 - re * re - im * im) / 2;
    set(scale * re, scale * im);
  }

  double phaseA() {
    return re;
  }

  double phaseB() {
    return (SQRT3 * im - re) / 2;
  }

  double phaseC() {
    return (-SQRT3 * im - re) / 2;
  }
}
