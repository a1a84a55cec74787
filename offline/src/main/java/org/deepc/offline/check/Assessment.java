package org.deepc.offline.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.deepc.api.data.Signal;
import org.deepc.api.plant.Converter;
import org.deepc.common.CommandException;
import org.deepc.common.Defaults;
import org.deepc.engine.data.Persistency;
import org.deepc.engine.data.Shape;
import org.deepc.engine.data.Structure;
import org.deepc.engine.quality.Finding;
import org.deepc.engine.quality.Judgement;
import org.deepc.engine.quality.Prediction;
import org.deepc.engine.quality.ScaledRows;
import org.deepc.engine.quality.SignalFlaws;
import org.deepc.offline.read.Table;

/**
 * All that a check finds out about a recording.
 *
 * @param findings why the effect of the inputs cannot be learnt, or only in part
 * @param prediction empty if there are too few rows for one
 */
public record Assessment(
    Table table,
    Shape shape,
    Persistency persistency,
    SignalFlaws flaws,
    List<Finding> findings,
    Optional<Prediction> prediction) {
  /** Rows × (values in a window)², which the time of a check grows with. */
  private static final double MOST_WORK = 2e11;

  public static Assessment of(Table table, Shape shape, Function<String, DoubleConsumer> stages) {
    double mostRows = MOST_WORK / Math.pow(shape.rows(), 2);
    if (table.rows() > mostRows) {
      throw CommandException.badInput(
          String.format(
              Locale.ROOT,
              "with windows of %d values the limit is %.0f rows, and the file has %d; lower --horizon or --t-ini, or take fewer signals",
              shape.rows(),
              mostRows,
              table.rows()));
    }
    List<String> names = table.signals().stream().map(Signal::name).toList();
    ScaledRows rows = new ScaledRows(table.segments());
    Optional<Prediction> prediction =
        Prediction.isPossible(rows, shape)
            ? Optional.of(new Prediction(rows, shape, stages.apply("Predicting")))
            : Optional.empty();
    stages.apply("Judging the excitation").accept(0);
    int order = prediction.map(known -> known.spectrum().order()).orElse(0);
    int bound = Math.min(Math.max(order, shape.past()), Shape.MAX_ROWS / shape.inputs());
    Persistency persistency =
        Persistency.check(
            shape, Structure.HANKEL, rows.segments(), bound, names.subList(0, shape.inputs()));
    IntFunction<String> rowName =
        row -> {
          String own = "row " + (row + 1);
          String place = table.place().apply(row);
          return place.equals(own)
              ? own
              : own + " (" + place.replace("row", "the file's row") + ")";
        };
    List<Finding> findings =
        Judgement.of(
            rows, shape, new Judgement.Context(names, table.exportedByDeepc(), rowName, "--t-ini"));
    return new Assessment(
        table,
        shape,
        persistency,
        SignalFlaws.of(rows, names, shape.inputs()),
        findings,
        prediction);
  }

  /** Returns why the inputs are not persistently exciting, above their noise and rounding. */
  public Optional<String> excitationProblem() {
    return findings.stream()
        .filter(finding -> finding.cause().isFatal() && finding.signal() < shape.inputs())
        .filter(finding -> persistency.exciting() || finding.cause() == Finding.Cause.FEEDBACK)
        .map(Finding::text)
        .findFirst()
        .or(persistency::problem);
  }

  /**
   * Returns the keys with which a unit could start on this data; none unless it has a converter's
   * number of signals. A unit works per unit, so it finds its own λ_g, and the default C core holds
   * no longer past than the default.
   */
  public Map<String, String> suggestedKeys() {
    Map<String, String> keys = new LinkedHashMap<>();
    if (prediction.isPresent()
        && shape.inputs() == Converter.INPUTS
        && shape.outputs() == Converter.OUTPUTS) {
      keys.put("tuning.tIni", "" + Math.min(Defaults.T_INI, prediction.get().suggestion().past()));
      keys.put("tuning.lambdaG", "auto");
    }
    return keys;
  }

  /**
   * Returns whether the outputs are triples that add up to zero, and that the inputs hardly move.
   */
  public boolean hasWaveforms() {
    List<String> outputs = table.signals().stream().skip(shape.inputs()).map(Signal::name).toList();
    return flaws.collinear().stream()
            .anyMatch(group -> group.size() == 3 && outputs.containsAll(group))
        && findings.stream()
                .filter(each -> each.cause().isFatal() && each.signal() >= shape.inputs())
                .count()
            >= 3;
  }

  public Signal output(int index) {
    return table.signals().get(shape.inputs() + index);
  }

  /** Returns the reader's warnings, and then those about the signals. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.warnings());
    warnings.addAll(flaws.outliers());
    flaws.constant().forEach(name -> warnings.add(name + " is constant"));
    for (List<String> group : flaws.collinear()) {
      int last = group.size() - 1;
      warnings.add(
          group.get(last) + " is collinear with " + String.join(" and ", group.subList(0, last)));
    }
    if (!hasWaveforms()) {
      findings.forEach(finding -> warnings.add(finding.text()));
    }
    if (excitationProblem().isEmpty() && prediction.filter(Prediction::showsFeedback).isPresent()) {
      warnings.add(
          "later inputs tell of earlier outputs, as under feedback: the fits of the first steps"
              + " are better than a controller will see");
    }
    return warnings;
  }
}
