package org.deepc.controller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The rows that a model is built from. */
final class RecordedRows {
  private final List<Recording> recordings;

  /** Rejects an empty list. */
  RecordedRows(List<Recording> recordings) {
    if (recordings.isEmpty()) {
      throw new IllegalArgumentException("there is no recording; arm the excitation first");
    }
    this.recordings = recordings;
  }

  int inputs() {
    return recordings.get(0).inputs().size();
  }

  int outputs() {
    return recordings.get(0).outputs().size();
  }

  List<String> inputNames() {
    return recordings.get(0).inputs().stream().map(Signal::name).toList();
  }

  String outputName(int output) {
    return recordings.get(0).outputs().get(output).name();
  }

  int count() {
    return recordings.stream().mapToInt(Recording::rows).sum();
  }

  /** Returns whether a column holds one value throughout each recording. */
  boolean isConstant(int column) {
    return recordings.stream().allMatch(recording -> isConstant(recording, column));
  }

  private static boolean isConstant(Recording recording, int column) {
    var values =
        recording.segments().stream()
            .flatMapToDouble(
                part -> IntStream.range(0, part.rows()).mapToDouble(row -> part.get(row, column)))
            .summaryStatistics();
    return values.getMin() >= values.getMax();
  }

  /** Returns the rows as they were recorded. */
  List<Segment> raw() {
    return recordings.stream().flatMap(recording -> recording.segments().stream()).toList();
  }

  /** Returns the rows less their own recording's mean: each may have its own operating point. */
  List<Segment> centred() {
    List<Segment> centred = new ArrayList<>();
    for (Recording recording : recordings) {
      double[] mean = mean(recording);
      for (Segment segment : recording.segments()) {
        int width = mean.length;
        double[] values = new double[segment.rows() * width];
        Arrays.setAll(values, i -> segment.get(i / width, i % width) - mean[i % width]);
        centred.add(new Segment(width, values, 0, segment.rows()));
      }
    }
    return centred;
  }

  /** Returns the mean inputs and then the mean outputs of the latest recording. */
  double[] operatingPoint() {
    return mean(recordings.get(recordings.size() - 1));
  }

  private double[] mean(Recording recording) {
    double[] mean = new double[inputs() + outputs()];
    int rows = recording.rows();
    for (Segment segment : recording.segments()) {
      for (int row = 0; row < segment.rows(); row++) {
        for (int column = 0; column < mean.length; column++) {
          mean[column] += segment.get(row, column) / rows;
        }
      }
    }
    return mean;
  }

  /** Returns the mean of w·wᵀ over every window w of so many centred rows, laid row after row. */
  DMatrixRMaj moments(int depth) {
    int width = inputs() + outputs();
    double[] window = new double[depth * width];
    DMatrixRMaj sum = new DMatrixRMaj(window.length, window.length);
    long windows = 0;
    for (Segment segment : centred()) {
      for (int first = 0; first + depth <= segment.rows(); first++, windows++) {
        for (int i = 0; i < window.length; i++) {
          window[i] = segment.get(first + i / width, i % width);
        }
        addOuterProduct(window, sum.data);
      }
    }
    CommonOps_DDRM.divide(sum, (double) windows);
    return sum;
  }

  private static void addOuterProduct(double[] vector, double[] sum) {
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; j < vector.length; j++) {
        sum[i * vector.length + j] += vector[i] * vector[j];
      }
    }
  }
}
