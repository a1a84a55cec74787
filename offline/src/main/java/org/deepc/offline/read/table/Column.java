package org.deepc.offline.read.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Quantity;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;

/**
 * A column of a table, as its first rows show it.
 *
 * @param index its place, from 0
 * @param label its cell in the header; empty if there is none
 * @param signal its name and unit
 * @param kind what most of its cells hold
 * @param samples its first cells that are not empty
 * @param runsOneWay whether its numbers rise or fall in even steps, as times and indexes do
 */
record Column(
    int index, String label, Signal signal, Kind kind, List<String> samples, boolean runsOneWay) {
  /** What a column holds. */
  enum Kind {
    NUMBER,
    DATE,
    CLOCK,
    DATE_AND_CLOCK,
    TEXT,
    /** Keys or their values, beside the first samples. */
    SETTINGS,
    EMPTY
  }

  static Column of(int index, String label, List<Row> rows) {
    List<String> samples =
        rows.stream().map(row -> row.cell(index)).filter(cell -> !cell.isEmpty()).toList();
    Kind kind = kindOf(samples);
    double[] numbers = kind == Kind.NUMBER ? numbers(samples) : new double[0];
    boolean runsOneWay = runsOneWay(numbers, 0.9) && stepsEvenly(numbers);
    return new Column(index, label, signal(index, label), kind, samples, runsOneWay);
  }

  static Column ofSettings(int index) {
    return new Column(index, "", signal(index, ""), Kind.SETTINGS, List.of(), false);
  }

  Column with(String newLabel, String unit) {
    Signal named = new Signal(signal(index, newLabel).name(), unit);
    return new Column(index, newLabel, named, kind, samples, runsOneWay);
  }

  boolean isFilled() {
    return kind != Kind.EMPTY && kind != Kind.SETTINGS;
  }

  /** Returns whether it holds numbers that do not look like a time or an index. */
  boolean mayBeSignal() {
    return kind == Kind.NUMBER && !runsOneWay;
  }

  /** Returns the unit in its first cell, or empty. */
  String unitInCells() {
    Quantity first = kind == Kind.NUMBER ? Quantity.parse(samples.get(0)) : null;
    return first == null ? "" : first.unit();
  }

  String name() {
    return signal.name();
  }

  /** Returns the letters and digits of its name, in lower case; empty if it has no name. */
  String key() {
    return Names.key(Names.bare(label));
  }

  boolean holdsStamps() {
    return kind == Kind.DATE || kind == Kind.CLOCK || kind == Kind.DATE_AND_CLOCK;
  }

  /** Returns its first numbers. */
  double[] numbers() {
    return numbers(samples);
  }

  /** Returns the usual size of a step from one of its numbers to the next, or NaN. */
  double usualStep() {
    double[] steps = sortedSteps(numbers());
    return steps.length == 0 ? Double.NaN : steps[steps.length / 2];
  }

  /** Returns whether nearly all moves go one way, and that part of all steps does. */
  static boolean runsOneWay(double[] numbers, double part) {
    long up = IntStream.range(1, numbers.length).filter(i -> numbers[i] > numbers[i - 1]).count();
    long down = IntStream.range(1, numbers.length).filter(i -> numbers[i] < numbers[i - 1]).count();
    long most = Math.max(up, down);
    return most > 10 * Math.min(up, down) && most >= part * (numbers.length - 1);
  }

  private static boolean stepsEvenly(double[] numbers) {
    double[] steps = sortedSteps(numbers);
    return steps.length > 3 && steps[3 * steps.length / 4] < 1.6 * steps[steps.length / 4];
  }

  private static double[] sortedSteps(double[] numbers) {
    return IntStream.range(1, numbers.length)
        .mapToDouble(i -> Math.abs(numbers[i] - numbers[i - 1]))
        .sorted()
        .toArray();
  }

  private static double[] numbers(List<String> cells) {
    return cells.stream()
        .mapToDouble(cell -> Numbers.guess(Quantity.numberIn(cell)))
        .filter(Double::isFinite)
        .toArray();
  }

  private static Signal signal(int index, String label) {
    return label.isEmpty() ? new Signal("column " + (index + 1), "") : Names.signal(label);
  }

  private static Kind kindOf(List<String> samples) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    int stride = 1 + samples.size() / 50;
    for (int i = 0; i < samples.size(); i += stride) {
      counts.merge(kindOf(samples.get(i)), 1, Integer::sum);
    }
    // Some programs leave out the time at midnight.
    if (counts.containsKey(Kind.DATE_AND_CLOCK)) {
      counts.remove(Kind.DATE);
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Kind.EMPTY);
  }

  private static Kind kindOf(String cell) {
    if (Numbers.isNumber(Quantity.numberIn(cell))) {
      return Kind.NUMBER;
    }
    Stamp stamp = Stamp.parse(cell);
    if (stamp == null) {
      return Kind.TEXT;
    }
    if (stamp.hasDate()) {
      return stamp.hasClock() ? Kind.DATE_AND_CLOCK : Kind.DATE;
    }
    return Kind.CLOCK;
  }
}
