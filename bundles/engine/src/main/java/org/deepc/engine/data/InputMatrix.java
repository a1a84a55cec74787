package org.deepc.engine.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deepc.api.data.Segment;
import org.deepc.engine.algebra.Matrices;
import org.deepc.engine.algebra.StreamingQr;
import org.ejml.data.DMatrixRMaj;

/** The matrix of the inputs alone: finds its rank, and which inputs are to blame for a lack. */
final class InputMatrix {
  /** A direction excited less than this, against its inputs' deviation, counts as not at all. */
  private static final double RANK_TOLERANCE = 1e-5;

  /** An input that deviates less than this, against its mean, counts as constant. */
  private static final double CONSTANT_TOLERANCE = 1e-9;

  private final Structure structure;
  private final List<Segment> segments;
  private final List<String> names;
  private final int inputs;
  private final int depth;
  private final long columns;
  private final long columnsNeeded;
  private final double[] deviations;

  /** Square, with the matrix's singular values; one input's columns lie side by side. */
  private final DMatrixRMaj factor;

  InputMatrix(
      Shape shape, Structure structure, List<Segment> all, int plantOrder, List<String> names) {
    this.structure = structure;
    this.names = names;
    inputs = shape.inputs();
    depth = shape.depth() + (structure == Structure.HANKEL ? plantOrder : 0);
    segments = all;
    columns = all.stream().mapToLong(segment -> structure.columns(segment.rows(), depth)).sum();
    columnsNeeded = (long) inputs * depth + (structure == Structure.HANKEL ? 0 : plantOrder);
    deviations = IntStream.range(0, inputs).mapToDouble(this::deviation).toArray();
    factor = factorise();
  }

  Persistency judge() {
    double[] values = Matrices.singularValues(factor);
    int rank = rank(values);
    Optional<String> problem = Optional.empty();
    if (columns < columnsNeeded) {
      problem = Optional.of(tooShort());
    } else if (rank < values.length) {
      problem = Optional.of(blame());
    }
    return new Persistency(depth, rank, values.length, values[values.length - 1], problem);
  }

  /** Returns an input's standard deviation, or 0 if it is as good as constant. */
  private double deviation(int input) {
    long count = 0;
    double mean = 0;
    double squares = 0;
    for (Segment segment : segments) {
      for (int row = 0; row < segment.rows(); row++) {
        double difference = segment.get(row, input) - mean;
        mean += difference / (double) ++count;
        squares += difference * (segment.get(row, input) - mean);
      }
    }
    double deviation = Math.sqrt(squares / (double) Math.max(1, count));
    return deviation > CONSTANT_TOLERANCE * Math.abs(mean) ? deviation : 0;
  }

  private DMatrixRMaj factorise() {
    double[] scales =
        Arrays.stream(deviations)
            .map(deviation -> deviation > 0 ? 1 / (deviation * Math.sqrt((double) columns)) : 0)
            .toArray();
    StreamingQr transposed = new StreamingQr(inputs * depth);
    double[] window = new double[inputs * depth];
    new HankelWindows(inputs, depth)
        .forEach(
            structure == Structure.HANKEL ? segments : columnsAsSegments(),
            byStep -> {
              for (int input = 0; input < inputs; input++) {
                for (int step = 0; step < depth; step++) {
                  window[input * depth + step] = scales[input] * byStep[step * inputs + input];
                }
              }
              transposed.add(window, 0);
            });
    return transposed.factor();
  }

  private List<Segment> columnsAsSegments() {
    return segments.stream()
        .flatMap(
            segment ->
                IntStream.range(0, structure.columns(segment.rows(), depth))
                    .map(column -> column * structure.stride(depth))
                    .mapToObj(first -> segment.slice(first, first + depth)))
        .toList();
  }

  private static int rank(double[] singularValues) {
    return (int) Arrays.stream(singularValues).filter(value -> value > RANK_TOLERANCE).count();
  }

  /** Returns the rank of the inputs from {@code first} to {@code last}, both included. */
  private int rank(int first, int last) {
    int end = (last + 1) * depth;
    return rank(Matrices.singularValues(Matrices.block(factor, 0, end, first * depth, end)));
  }

  private String tooShort() {
    if (structure == Structure.TRAJECTORY) {
      return "too little data: %s experiments of at least %s rows, where %s are needed; record more"
          .formatted(columns, depth, columnsNeeded);
    }
    long rows = segments.stream().mapToLong(Segment::rows).sum();
    long rowsNeeded = (columnsNeeded - 1) * structure.stride(depth) + depth;
    if (segments.size() <= 1) {
      return "too little data: %s rows, where at least %s are needed; record for longer"
          .formatted(rows, rowsNeeded);
    }
    return ("too little data: %s rows in %s pieces give %s of the %s windows of %s rows that are"
            + " needed; record at least %s rows without a gap")
        .formatted(rows, segments.size(), columns, columnsNeeded, depth, rowsNeeded);
  }

  private String blame() {
    for (int input = 0; input < inputs; input++) {
      if (deviations[input] == 0) {
        return "input %s never changes, so it is not persistently exciting; add noise or a PRBS to it"
            .formatted(names.get(input));
      }
      int own = rank(input, input);
      if (own < depth) {
        return ("input %s is too regular: persistently exciting of order %s, where %s is needed;"
                + " excite it with noise or a longer PRBS")
            .formatted(names.get(input), own, depth);
      }
    }
    int last = 1;
    while (last < inputs - 1 && rank(0, last) == (last + 1) * depth) {
      last++;
    }
    return ("input %s follows from %s, so they are not persistently exciting; give each input a"
            + " noise of its own")
        .formatted(names.get(last), String.join(" and ", names.subList(0, last)));
  }
}
