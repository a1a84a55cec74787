package org.deepc.simulator.switched;

import java.util.Arrays;
import org.deepc.api.plant.Converter;

/** What a controller is told: the outputs and Vd, low-passed, and averaged over a period or not. */
final class Meter {
  /** The place of Vd, after the outputs. */
  static final int VD = Converter.OUTPUTS;

  private final double smoothing;
  private final boolean averaged;
  private final double[] latest = new double[VD + 1];
  private final double[] sums = new double[VD + 1];
  private int samples;

  Meter(Design.SensorErrors design, double voltage) {
    latest[VD] = voltage;
    smoothing = design.bandwidth() == 0 ? 1 : -Math.expm1(-Design.perSample(design.bandwidth()));
    averaged = design.averaged();
  }

  /** Returns one of Vd + j·Vq = v and P + j·Q = v·conj(i), from values in the frame. */
  static double signal(int index, SpaceVector v, SpaceVector i) {
    return switch (index) {
      case Converter.VQ -> v.im;
      case Converter.P -> v.re * i.re + v.im * i.im;
      case Converter.Q -> v.im * i.re - v.re * i.im;
      case VD -> v.re;
      default -> throw new IndexOutOfBoundsException(index);
    };
  }

  void startPeriod() {
    Arrays.fill(sums, 0);
    samples = 0;
  }

  void add(SpaceVector voltage, SpaceVector current) {
    for (int index = 0; index <= VD; index++) {
      latest[index] += smoothing * (signal(index, voltage, current) - latest[index]);
      sums[index] += latest[index];
    }
    samples++;
  }

  double reading(int index) {
    return averaged && samples > 0 ? sums[index] / samples : latest[index];
  }
}
