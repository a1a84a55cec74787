package org.deepc.offline.scenario;

import java.util.function.UnaryOperator;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelRequest;

/** DeePC, which is given each request changed. */
final class ChangedBuild extends DeepcVariant {
  /** Builds any model, while the unit keeps its trips. */
  static final ChangedBuild UNJUDGED =
      new ChangedBuild(
          r ->
              new ModelRequest(
                  r.recordings(),
                  r.period(),
                  r.ratedFrequency(),
                  r.tuning(),
                  r.limits(),
                  r.cycle(),
                  false));

  private final UnaryOperator<ModelRequest> change;

  ChangedBuild(UnaryOperator<ModelRequest> change) {
    this.change = change;
  }

  @Override
  public Model build(ModelRequest request) throws ModelRejectedException {
    return deepc.build(change.apply(request));
  }
}
