package org.deepc.offline.scenario;

import org.deepc.api.config.Tuning;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelReport;
import org.deepc.api.control.ModelRequest;
import org.jspecify.annotations.Nullable;

/** DeePC, whose first model is that of a stored law. Later ones come from recordings as usual. */
final class LawMethod extends DeepcVariant {
  private final ModelLaw law;
  private @Nullable Tuning atStart;

  LawMethod(ModelLaw law) {
    this.law = law;
  }

  @Override
  public boolean needsRecording() {
    return atStart != null;
  }

  @Override
  public Model build(ModelRequest request) throws ModelRejectedException {
    if (!request.recordings().isEmpty()) {
      return deepc.build(request);
    }
    if (atStart != null && !atStart.equals(request.tuning())) {
      throw new ModelRejectedException(
          "A stored law cannot be tuned, since it does not hold its recording.");
    }
    atStart = request.tuning();
    return new Model(deepc.load(law), ModelReport.of("The model of a stored law."));
  }
}
