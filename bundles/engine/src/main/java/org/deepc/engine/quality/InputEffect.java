package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.deepc.engine.quality.Finding.Cause;

/**
 * Compares models that see the inputs with one that is blind to them, to find if and when they act.
 */
final class InputEffect {
  /** Inputs older than T_ini matter if they cut the one-step error to this share. */
  private static final double MATTERS = 0.8;

  /** Once the inputs move one output, this many standard deviations will do for the others. */
  private static final double PLAUSIBLE = 2.8;

  /** With fewer changes, what one input does cannot be told from what the others do meanwhile. */
  private static final int FEWEST_CHANGES = 15;

  /** An input is idle only if it shows no more than this many standard deviations of chance. */
  private static final double NO_TRACE = 2.5;

  private final Lags lags;
  private final Excerpt excerpt;
  private final Judgement.Context context;

  InputEffect(Lags lags, Excerpt excerpt, Judgement.Context context) {
    this.lags = lags;
    this.excerpt = excerpt;
    this.context = context;
  }

  List<Finding> findings() {
    if (excerpt.inputs.isEmpty() || excerpt.outputs.isEmpty()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    Map<Integer, Double> evidence = new TreeMap<>();
    excerpt.outputs.forEach(output -> evidence.put(output, evidenceOfAnyInput(output)));
    double needed =
        Collections.max(evidence.values()) > Explained.SIGNIFICANT
            ? PLAUSIBLE
            : Explained.SIGNIFICANT;
    evidence.forEach(
        (output, found) -> {
          if (found < needed) {
            findings.add(noEffect(output));
          }
        });
    boolean allMove = Collections.min(evidence.values()) > Explained.SIGNIFICANT;
    for (int input : excerpt.inputs) {
      if (excerpt.inputs.size() == 1
          || excerpt.changing(input) * excerpt.rows() >= FEWEST_CHANGES) {
        deadTime(input).or(() -> allMove ? idle(input) : Optional.empty()).ifPresent(findings::add);
      }
    }
    return findings;
  }

  /** Returns the evidence for all inputs or for any one, but looks no further than is needed. */
  private double evidenceOfAnyInput(int output) {
    List<double[]> own = lags.of(output, 1, lags.outputLags);
    double most = evidence(output, own, excerpt.inputs);
    for (int i = 0; i < excerpt.inputs.size() && most <= Explained.SIGNIFICANT; i++) {
      most = Math.max(most, evidence(output, own, List.of(excerpt.inputs.get(i))));
    }
    return most;
  }

  private Finding noEffect(int output) {
    return new Finding(
        Cause.NO_EFFECT,
        output,
        ("the inputs do not move %s: a model that is blind to them predicts it as well; check that"
                + " these are the right columns, and record again with more excitation or more rows")
            .formatted(name(output)));
  }

  private Optional<Finding> idle(int input) {
    for (int output : excerpt.outputs) {
      List<double[]> known = new ArrayList<>(lags.of(output, 1, lags.outputLags));
      known.addAll(lags.of(others(input), 0, lags.inputLags));
      double evidence = evidence(output, known, List.of(input));
      if (evidence > NO_TRACE) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Finding(
            Cause.IDLE_INPUT,
            input,
            "input %s does not move any output; check that it is the right column, and excite it harder or leave it out"
                .formatted(name(input))));
  }

  // An effect at a few lags would drown among many, so short spans are tried too, up to all lags.
  private double evidence(int output, List<double[]> known, List<Integer> inputs) {
    List<List<double[]>> groups = new ArrayList<>(List.of(known));
    for (int from = 0; from <= lags.inputLags; from = 2 * from + 1) {
      groups.add(lags.of(inputs, from, 2 * from));
    }
    Explained steps = lags.explain(lags.at(output, 0), groups);
    return IntStream.range(1, groups.size())
        .mapToDouble(upTo -> steps.evidence(0, upTo, upTo))
        .max()
        .orElseThrow();
  }

  // The input's lags enter oldest first. Those newer than its dead time then add nothing.
  private Optional<Finding> deadTime(int input) {
    int past = lags.shape.past();
    int last = lags.inputLags + 1;
    if (lags.inputLags <= past) {
      return Optional.empty();
    }
    List<double[]> known = new ArrayList<>(lags.of(excerpt.outputs, 1, past));
    known.addAll(lags.of(others(input), 0, lags.inputLags));
    List<double[]> targets = lags.of(excerpt.outputs, 0, 0);
    List<List<double[]>> groups = new ArrayList<>(List.of(known));
    IntStream.range(0, last).forEach(i -> groups.add(List.of(lags.at(input, lags.inputLags - i))));
    List<Explained> recentFirst =
        lags.explain(
            targets,
            List.of(known, lags.of(input, 0, past), lags.of(input, past + 1, lags.inputLags)));
    for (int i = 0; i < targets.size(); i++) {
      Explained older = recentFirst.get(i);
      if (!(older.gains(1, 2) && older.left(2) < MATTERS * older.left(1))) {
        continue;
      }
      Explained steps = lags.explain(targets.get(i), groups);
      int delay =
          IntStream.range(0, last)
              .filter(
                  lag ->
                      steps.evidence(last - lag - 1, last - lag, last) > Explained.SIGNIFICANT
                          && steps.left(last - lag - 1) > 1.02 * steps.left(last))
              .findFirst()
              .orElse(0);
      if (delay > past) {
        return Optional.of(
            new Finding(
                Cause.DEAD_TIME,
                input,
                "%s follows %s after a delay of %d rows, a dead time beyond T_ini = %d; raise %s to %d%s"
                    .formatted(
                        name(excerpt.outputs.get(i)),
                        name(input),
                        delay,
                        past,
                        context.pastKey(),
                        delay + Math.min(past, 4),
                        delay >= lags.shape.horizon()
                            ? " and the horizon well above " + delay + ", or sample more slowly"
                            : "")));
      }
    }
    return Optional.empty();
  }

  private List<Integer> others(int input) {
    return excerpt.inputs.stream().filter(other -> other != input).toList();
  }

  private String name(int signal) {
    return context.names().get(signal);
  }
}
