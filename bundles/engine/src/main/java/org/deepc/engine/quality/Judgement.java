package org.deepc.engine.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.deepc.engine.data.Shape;

/**
 * Answers whether the effect of a recording's inputs can be learnt from it. A good fit does not
 * show that: one sine, a controller or a slow wave is easy to predict, and tells nothing of a
 * plant.
 */
public final class Judgement {
  /**
   * What is known of a recording beside its values.
   *
   * @param names the inputs' names, then the outputs'
   * @param outputsFollow whether a row's outputs are known to be measured after its inputs were
   *     chosen, so that the inputs cannot have been made from them
   * @param row what to call a row, counted from 0 through all segments
   * @param pastKey what the user calls T_ini
   */
  public record Context(
      List<String> names, boolean outputsFollow, IntFunction<String> row, String pastKey) {}

  private Judgement() {}

  /** Returns what is wrong with a recording, the root cause first. Constant signals are skipped. */
  public static List<Finding> of(ScaledRows rows, Shape shape, Context context) {
    Excerpt excerpt = new Excerpt(rows, shape);
    List<Finding> findings = new ArrayList<>();
    Optional<Lags> lags = Lags.of(excerpt, shape);
    lags.ifPresent(each -> findings.addAll(new InputOrigin(each, excerpt, context).findings()));
    if (findings.isEmpty() && lags.isPresent()) {
      findings.addAll(new InputEffect(lags.get(), excerpt, context).findings());
      if (!context.outputsFollow()) {
        findings.addAll(new InputOrigin(lags.get(), excerpt, context).copies());
      }
    }
    findings.addAll(new FlatStretches(rows, excerpt, shape, context).findings());
    findings.sort(Comparator.comparing(Finding::cause));
    return List.copyOf(findings);
  }
}
