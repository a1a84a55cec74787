package org.deepc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.control.HalfSpace;
import org.deepc.api.control.Interval;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Region;
import org.deepc.engine.data.Shape;
import org.deepc.engine.qp.Row;

/** Writes limits out as rows on the plan's vector, in groups of one structure each. */
final class LimitRows {
  /** The most rows that a plan may be held to. Each stores a vector as long as the plan. */
  static final int MAX_ROWS = 4000;

  private final List<Row> bounds = new ArrayList<>();
  private final List<Row> rates = new ArrayList<>();
  private final List<List<Row>> polytopes = new ArrayList<>();

  /** Returns the rows that limit the inputs over the whole horizon. */
  static List<List<Row>> onInputs(Limits limits, PlanLayout layout) {
    Shape shape = layout.shape();
    requireFit(limits, shape);
    LimitRows rows = new LimitRows();
    for (int step = 0; step < shape.horizon(); step++) {
      rows.addRegion(limits.inputs(), layout.input(step, 0));
      for (int i = 0; i < shape.inputs(); i++) {
        int input = layout.input(step, i);
        double rate = limits.inputRates().get(i);
        if (Double.isFinite(rate)) {
          int[] pair = {input, input - shape.inputs()};
          rows.rates.add(new Row(pair, new double[] {1, -1}, -rate, rate));
        }
      }
    }
    return rows.groups();
  }

  /** Returns the rows that limit the outputs over the whole horizon. */
  static List<List<Row>> onOutputs(Limits limits, PlanLayout layout) {
    LimitRows rows = new LimitRows();
    for (int step = 0; step < layout.shape().horizon(); step++) {
      rows.addRegion(limits.outputs(), layout.output(step, 0));
    }
    return rows.groups();
  }

  /** Returns the rows of a region on a vector of its own signals. */
  static List<List<Row>> of(Region region) {
    LimitRows rows = new LimitRows();
    rows.addRegion(region, 0);
    return rows.groups();
  }

  private static void requireFit(Limits limits, Shape shape) {
    if (limits.inputs().box().size() != shape.inputs()
        || limits.outputs().box().size() != shape.outputs()) {
      throw new IllegalArgumentException(
          "the limits must be for %s inputs and %s outputs"
              .formatted(shape.inputs(), shape.outputs()));
    }
    long faces = (long) limits.inputs().faces().size() + limits.outputs().faces().size();
    if (faces * shape.horizon() > MAX_ROWS) {
      throw new IllegalArgumentException(
          "%s faces at each of %s steps exceed the limit of %s; use fewer faces"
              .formatted(faces, shape.horizon(), MAX_ROWS));
    }
  }

  private void addRegion(Region region, int first) {
    for (int i = 0; i < region.box().size(); i++) {
      Interval range = region.box().get(i);
      if (!range.equals(Interval.ALL)) {
        bounds.add(new Row(new int[] {first + i}, new double[] {1}, range.min(), range.max()));
      }
    }
    polytopes.add(
        region.faces().stream()
            .filter(face -> face.bound() != Double.POSITIVE_INFINITY)
            .map(face -> row(face, first))
            .toList());
  }

  private static Row row(HalfSpace face, int first) {
    List<Double> normal = face.normal();
    int[] used = IntStream.range(0, normal.size()).filter(i -> normal.get(i) != 0).toArray();
    if (used.length == 0) {
      used = new int[] {0};
    }
    return new Row(
        Arrays.stream(used).map(i -> first + i).toArray(),
        Arrays.stream(used).mapToDouble(normal::get).toArray(),
        Double.NEGATIVE_INFINITY,
        face.bound());
  }

  private List<List<Row>> groups() {
    return Stream.concat(Stream.of(bounds, rates), polytopes.stream()).toList();
  }
}
