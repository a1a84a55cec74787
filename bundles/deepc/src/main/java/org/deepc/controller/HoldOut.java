package org.deepc.controller;

import java.util.ArrayList;
import java.util.List;
import org.deepc.api.data.Segment;
import org.deepc.engine.data.DataMatrix;
import org.deepc.engine.data.Fit;
import org.deepc.engine.data.Predictor;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;

/** Judges data by how well its first two thirds predict the last third, over the whole horizon. */
final class HoldOut {
  /** With fewer windows for each coefficient, a fit says more about chance than about the plant. */
  private static final double WINDOWS_PER_COEFFICIENT = 1.5;

  private final Shape shape;
  private final List<Segment> training = new ArrayList<>();
  private final List<Segment> heldBack = new ArrayList<>();

  /** Splits rows whose means have been removed. */
  HoldOut(Shape shape, List<Segment> segments) {
    this.shape = shape;
    int toTrain = (int) (2L * segments.stream().mapToInt(Segment::rows).sum() / 3);
    for (Segment segment : segments) {
      int cut = Math.min(toTrain, segment.rows());
      training.add(segment.slice(0, cut));
      heldBack.add(segment.slice(cut, segment.rows()));
      toTrain -= cut;
    }
  }

  /** Returns the fewest rows without a gap that can be judged. */
  int rowsNeeded() {
    return (3 * (windowsNeeded() + shape.depth() - 1) + 1) / 2;
  }

  boolean hasEnoughRows() {
    return windows(training) >= windowsNeeded() && windows(heldBack) > 0;
  }

  private int windowsNeeded() {
    return (int) (WINDOWS_PER_COEFFICIENT * shape.futureOutputRow());
  }

  private int windows(List<Segment> segments) {
    return segments.stream()
        .mapToInt(segment -> Structure.HANKEL.columns(segment.rows(), shape.depth()))
        .sum();
  }

  /** Returns each output's fit in percent, and 0 for one that never changes. */
  List<Double> fits() {
    Predictor predictor = new Predictor(DataMatrix.of(shape, Structure.HANKEL, training));
    return Fit.ofOutputs(predictor, heldBack).stream().map(fit -> fit.isNaN() ? 0 : fit).toList();
  }
}
