package org.deepc.controller;

import java.util.Arrays;

/** The latest periods, oldest first, each as its inputs and then its outputs. Never allocates. */
final class History {
  private final int inputs;
  private final int width;
  private final double[] values;

  History(int inputs, int outputs, int periods) {
    this.inputs = inputs;
    this.width = inputs + outputs;
    this.values = new double[periods * width];
  }

  /** Adds a period and drops the oldest. */
  void add(double[] newInputs, double[] newOutputs) {
    int last = values.length - width;
    System.arraycopy(values, width, values, 0, last);
    System.arraycopy(newInputs, 0, values, last, inputs);
    System.arraycopy(newOutputs, 0, values, last + inputs, width - inputs);
  }

  /** Returns the array itself. */
  double[] values() {
    return values;
  }

  void clear() {
    Arrays.fill(values, 0);
  }

  /** Adds a constant to one output of every period. */
  void shiftOutput(int output, double amount) {
    for (int i = inputs + output; i < values.length; i += width) {
      values[i] += amount;
    }
  }

  /** Returns the sum of the latest periods' values, each times its weight. */
  double dot(double[] weights, int firstWeight, int periods) {
    int first = values.length - periods * width;
    double sum = 0;
    for (int i = 0; i < periods * width; i++) {
      sum += weights[firstWeight + i] * values[first + i];
    }
    return sum;
  }

  /** Writes the latest periods' inputs, and after them their outputs, as u_ini and y_ini. */
  void copyLatest(int periods, double[] into) {
    int outputs = width - inputs;
    for (int period = 0; period < periods; period++) {
      int from = values.length - (periods - period) * width;
      System.arraycopy(values, from, into, period * inputs, inputs);
      System.arraycopy(values, from + inputs, into, periods * inputs + period * outputs, outputs);
    }
  }
}
