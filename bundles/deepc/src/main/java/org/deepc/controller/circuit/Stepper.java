package org.deepc.controller.circuit;

/** Takes the {@link Equations} through one period after another. */
abstract class Stepper {
  /** The states, and then what else the method keeps. */
  final double[] now;

  Stepper(double[] start) {
    now = start;
  }

  /** Holds the inputs for a period, and gives the signals as the sensors show them at its end. */
  abstract void step(double[] inputs, double[] signals);

  /** Turns the grid's source ahead by an angle in radians. */
  abstract void jump(double radians);

  /** Adds to the complex state at this place. */
  final void add(int place, double re, double im) {
    now[place] += re;
    now[place + 1] += im;
  }
}
