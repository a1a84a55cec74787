package org.deepc.controller.circuit;

import java.util.List;

/**
 * What a fit finds out about a {@link Circuit}. Each has a usual value, which it keeps as far as
 * the recording says nothing of it. Impedances are per unit at a terminal voltage of 1, and
 * bandwidths and times are per unit of the rated angular frequency.
 */
enum Unknown {
  BRIDGE_INDUCTANCE(0.09, 0.7, Scale.FACTOR),
  CAPACITANCE(0.04, 0.5, Scale.FACTOR),
  /** The conductance across the capacitor. */
  LOAD(0, 0.1, Scale.POSITIVE),
  TERMINAL_INDUCTANCE(0.06, 0.7, Scale.FACTOR),
  LINE_REACTANCE(0.25, 1.5, Scale.FACTOR),
  /** As a share of the line's reactance. */
  LINE_RESISTANCE(0.1, 0.2, Scale.POSITIVE),
  /** The share of the line's reactance that a series capacitor cancels. */
  COMPENSATION(0, 0.2, Scale.POSITIVE),
  /** How far that capacitor is from rest when the recording starts, as a current. */
  CHARGE_D(0, 0.2, Scale.ANY),
  CHARGE_Q(0, 0.2, Scale.ANY),
  /** With which the current follows its reference. */
  BANDWIDTH(6, 0.7, Scale.FACTOR),
  /** With which the current recovers from a step of the voltage, as a share of that. */
  RECOVERY(1, 0.7, Scale.FACTOR),
  /** Of the filter on the Vd that the current loop feeds forward. */
  FEED_FORWARD(0.7, 1, Scale.FACTOR),
  MODULATOR_DELAY(0.047, 0.3, Scale.FACTOR),
  /** The share of a change of its voltage's size that a bridge near its limit does not make. */
  SATURATION(0, 0.19, Scale.POSITIVE),
  /** The radius of the circle within the hexagon of the voltages that the bridge can make. */
  BRIDGE_VOLTAGE(1.2, 0.15, Scale.ANY),
  /** The frame's angle against that hexagon when the recording starts, in radians. */
  PHASE(0, 1, Scale.ANY),
  /** The offset of the measured current, in the frame as it is then. */
  OFFSET_D(0, 0.01, Scale.ANY),
  OFFSET_Q(0, 0.01, Scale.ANY),
  /** The voltage that the bridge loses against its current. */
  DEAD_TIME(0, 0.01, Scale.POSITIVE),
  /** From 0 for the outputs at a period's end to 1 for their mean over it. */
  AVERAGING(0, 0.5, Scale.ANY),
  /** The share of a move that comes a period later than the rest. */
  LATENESS(0, 0.3, Scale.ANY),
  /** The terminal voltage as each output shows it. */
  VOLTAGE_IN_VQ(1, 0.5, Scale.ANY),
  VOLTAGE_IN_P(1, 0.5, Scale.ANY),
  VOLTAGE_IN_Q(1, 0.5, Scale.ANY),
  /** The scale of Vd, as a multiple of that of Vq. */
  SCALE_OF_VD(1, 0.2, Scale.ANY);

  /** By the index of the output. */
  static final List<Unknown> VOLTAGES = List.of(VOLTAGE_IN_VQ, VOLTAGE_IN_P, VOLTAGE_IN_Q);

  private enum Scale {
    FACTOR,
    POSITIVE,
    ANY
  }

  /** No value lies more spreads than this from the usual one. */
  private static final double FARTHEST = 5;

  private final double usual;
  private final double spread;
  private final Scale scale;

  Unknown(double usual, double spread, Scale scale) {
    this.usual = usual;
    this.spread = spread;
    this.scale = scale;
  }

  /** Returns whether the linearised equations have it, or else the nonlinear ones. */
  boolean countsIf(boolean linear) {
    return switch (this) {
      case SATURATION -> linear;
      case BRIDGE_VOLTAGE, PHASE, OFFSET_D, OFFSET_Q -> !linear;
      default -> true;
    };
  }

  /** Returns the value that lies so many spreads from the usual one. */
  double at(double spreads) {
    return scale == Scale.FACTOR ? usual * Math.exp(spread * spreads) : usual + spread * spreads;
  }

  /** Returns how many spreads a value lies from the usual one. */
  double spreadsTo(double value) {
    return (scale == Scale.FACTOR ? Math.log(value / usual) : value - usual) / spread;
  }

  /** Returns the nearest possible number of spreads. */
  double possible(double spreads) {
    double least = scale == Scale.POSITIVE ? -usual / spread : -FARTHEST;
    return Math.max(least, Math.min(FARTHEST, spreads));
  }
}
