package org.deepc.controller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.api.data.Recording;
import org.deepc.api.data.Segment;
import org.deepc.api.data.Signal;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.Sample;
import org.deepc.controller.circuit.Harmonics;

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

  /** Returns the inputs' names and then the outputs'. */
  List<String> names() {
    return Stream.concat(
            inputNames().stream(), IntStream.range(0, outputs()).mapToObj(this::outputName))
        .toList();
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

  /** Returns whether the signals are a converter's. */
  boolean isConverter() {
    List<String> outputNames = IntStream.range(0, outputs()).mapToObj(this::outputName).toList();
    return inputNames().equals(Converter.INPUT_NAMES) && outputNames.equals(Converter.OUTPUT_NAMES);
  }

  /** Returns a converter's rows with the powers seen from the voltage's own frame. */
  RecordedRows aligned() {
    return new RecordedRows(
        recordings.stream().map(each -> changed(each, RecordedRows::aligned)).toList());
  }

  private static Segment aligned(Segment segment) {
    int width = segment.columns();
    double[] values = less(segment, new double[width]);
    for (int row = 0; row < segment.rows(); row++) {
      Converter.alignPowers(values, row * width + Converter.INPUTS);
    }
    return new Segment(width, values, 0, segment.rows());
  }

  /**
   * Returns a converter's centred rows without {@link Harmonics}, at so many rated radians a row.
   */
  RecordedRows withoutHarmonics(double radians) {
    List<Recording> calm = new ArrayList<>();
    for (Recording recording : recordings) {
      double[] mean = mean(recording);
      double turn = radians * (1 + mean[Converter.D_OMEGA]);
      calm.add(changed(recording, segment -> Harmonics.remove(centred(segment, mean), turn)));
    }
    return new RecordedRows(calm);
  }

  private static Recording changed(Recording recording, UnaryOperator<Segment> change) {
    return new Recording(
        recording.period(),
        recording.inputs(),
        recording.outputs(),
        recording.segments().stream().map(change).toList(),
        recording.time(),
        recording.seed(),
        recording.vd());
  }

  /** Returns the rows with Vd as one more output, if every recording has it. */
  RecordedRows withVd() {
    return recordings.stream().anyMatch(each -> each.vd().isEmpty())
        ? this
        : new RecordedRows(recordings.stream().map(Recording::withVdAsOutput).toList());
  }

  /**
   * Returns what a plant answers to white noise as strong and as long as the latest recording's
   * moves. Those moves themselves will not do: under load, feedback ties them to each other.
   */
  RecordedRows excitationOf(Plant plant, long seed) {
    Recording latest = recordings.get(recordings.size() - 1);
    RecordedRows recorded = new RecordedRows(List.of(latest));
    double[] sizes = IntStream.range(0, inputs()).mapToDouble(recorded::spreadOfColumn).toArray();
    Random noise = new Random(seed);
    Sample sample = new Sample();
    plant.read(sample);
    double[] resting = sample.inputs.clone();
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < latest.rows()) {
      double[] move = new double[resting.length];
      Arrays.setAll(move, i -> resting[i] + sizes[i] * noise.nextGaussian());
      plant.write(move);
      plant.read(sample);
      rows.add(DoubleStream.concat(Arrays.stream(move), Arrays.stream(sample.outputs)).toArray());
    }
    return new RecordedRows(
        List.of(
            new Recording(
                latest.period(),
                latest.inputs(),
                latest.outputs(),
                List.of(Segment.of(rows.toArray(double[][]::new))),
                latest.time(),
                latest.seed())));
  }

  /** Returns each recording by itself, oldest first. */
  List<RecordedRows> each() {
    return recordings.stream().map(one -> new RecordedRows(List.of(one))).toList();
  }

  /** Returns the rows less their own recording's mean: each may have its own operating point. */
  List<Segment> centred() {
    List<Segment> centred = new ArrayList<>();
    for (Recording recording : recordings) {
      double[] mean = mean(recording);
      for (Segment segment : recording.segments()) {
        centred.add(centred(segment, mean));
      }
    }
    return centred;
  }

  private static Segment centred(Segment segment, double[] mean) {
    return new Segment(mean.length, less(segment, mean), 0, segment.rows());
  }

  private static double[] less(Segment segment, double[] row) {
    int width = row.length;
    double[] values = new double[segment.rows() * width];
    Arrays.setAll(values, i -> segment.get(i / width, i % width) - row[i % width]);
    return values;
  }

  /** Returns an output's standard deviation about each recording's own mean. */
  double spread(int output) {
    return spreadOfColumn(inputs() + output);
  }

  private double spreadOfColumn(int column) {
    double sum = 0;
    for (Segment segment : centred()) {
      for (int row = 0; row < segment.rows(); row++) {
        sum += Math.pow(segment.get(row, column), 2);
      }
    }
    return Math.sqrt(sum / count());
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
}
