package org.deepc.simulator;

import org.deepc.api.plant.Converter;

/** The latest moves, from which the plant takes one that is some periods old. */
final class DelayLine {
  private final double[][] moves = new double[SimulatorSettings.MAX_DELAY + 1][Converter.INPUTS];
  private int newest;

  void push(double[] move) {
    newest = (newest + 1) % moves.length;
    System.arraycopy(move, 0, moves[newest], 0, Converter.INPUTS);
  }

  /** Returns the move pushed so many periods ago. The array is on loan until the next push. */
  double[] aged(int periods) {
    return moves[Math.floorMod(newest - periods, moves.length)];
  }
}
