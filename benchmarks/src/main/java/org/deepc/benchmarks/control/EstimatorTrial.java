package org.deepc.benchmarks.control;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.EstimatorLaw;
import org.deepc.api.control.Limits;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelRequest;
import org.deepc.offline.scenario.DeepcVariant;
import org.deepc.offline.scenario.Simulation;
import org.deepc.offline.scenario.Trace;
import org.deepc.offline.scenario.UnitControl;

/** Runs one case again and again, with other values in the estimator. */
final class EstimatorTrial {
  private final GridCase gridCase;

  /** The case records on its PLL, so every run would build the same model. */
  private final Map<Limits, Model> built = new HashMap<>();

  EstimatorTrial(GridCase gridCase) {
    this.gridCase = gridCase;
  }

  /** Returns the values that the product gives this case's estimator. */
  EstimatorValues defaults() {
    run(UnaryOperator.identity());
    return EstimatorValues.of(lawOf(built.values().iterator().next()).estimator());
  }

  Outcome run(EstimatorValues values) {
    return run(values::applyTo);
  }

  private Outcome run(UnaryOperator<EstimatorLaw> change) {
    ControllerFactory method = new Changed(change);
    return Outcome.of(
        Trace.of(
            new Simulation(
                gridCase.scenario(),
                (scenario, plant) -> new UnitControl(scenario, plant, method))));
  }

  private static ModelLaw lawOf(Model model) {
    return model.controller().law().orElseThrow();
  }

  private final class Changed extends DeepcVariant {
    private final UnaryOperator<EstimatorLaw> change;

    Changed(UnaryOperator<EstimatorLaw> change) {
      this.change = change;
    }

    @Override
    public Model build(ModelRequest request) throws ModelRejectedException {
      Model model = built.get(request.limits());
      if (model == null) {
        model = deepc.build(request);
        built.put(request.limits(), model);
      }
      ModelLaw law = lawOf(model);
      return new Model(deepc.withEstimator(law, change.apply(law.estimator())), model.report());
    }
  }
}
