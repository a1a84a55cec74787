package org.deepc.api.plant;

import java.util.List;

/** The order of a converter's signals in every array. All values are per unit. */
public final class Converter {
  /** The number of inputs. */
  public static final int INPUTS = 3;

  /** Input: how much faster than the rated frequency the control frame turns. */
  public static final int D_OMEGA = 0;

  /** Input: the d-axis current reference. */
  public static final int ID_REF = 1;

  /** Input: the q-axis current reference. */
  public static final int IQ_REF = 2;

  /** The number of outputs. */
  public static final int OUTPUTS = 3;

  /** Output: the q-axis voltage, zero when the frame is locked to the grid. */
  public static final int VQ = 0;

  /** Output: active power. */
  public static final int P = 1;

  /** Output: reactive power. */
  public static final int Q = 2;

  /** The inputs' names, by index. */
  public static final List<String> INPUT_NAMES = List.of("dOmega", "IdRef", "IqRef");

  /** The outputs' names, by index. */
  public static final List<String> OUTPUT_NAMES = List.of("Vq", "P", "Q");

  /** Beyond this, Vq says little about the angle. */
  private static final double LARGEST_SINE = 0.9;

  private Converter() {}

  /**
   * Turns P + jQ back by the voltage's angle φ in the frame, with sin φ = Vq. Q = Vq·Id − Vd·Iq
   * answers Vq in proportion to the load; turned, it does not. At Vq = 0 nothing changes.
   *
   * @param first where Vq, P and Q begin in {@code values}
   */
  public static void alignPowers(double[] values, int first) {
    double sin = Math.max(-LARGEST_SINE, Math.min(LARGEST_SINE, values[first + VQ]));
    double cos = Math.sqrt(1 - sin * sin);
    double p = values[first + P];
    double q = values[first + Q];
    values[first + P] = p * cos + q * sin;
    values[first + Q] = q * cos - p * sin;
  }
}
