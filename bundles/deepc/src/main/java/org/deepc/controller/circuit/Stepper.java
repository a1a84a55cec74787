package org.deepc.controller.circuit;

/** Takes the {@link Equations} through one period after another. */
interface Stepper {
  /** Holds the inputs for a period, and gives the signals as the sensors show them at its end. */
  void step(double[] inputs, double[] signals);

  /** Adds to the complex state at this place. */
  void add(int place, double re, double im);

  /** Turns the grid's source ahead by an angle in radians. */
  void jump(double radians);
}
