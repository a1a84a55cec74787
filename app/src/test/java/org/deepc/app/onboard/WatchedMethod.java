package org.deepc.app.onboard;

import java.util.ArrayList;
import java.util.List;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.Controller;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.data.Recording;
import org.deepc.controller.DeepcFactory;

/** DeePC, with a note of all that runtimes have built and devices have loaded. */
final class WatchedMethod implements ControllerFactory {
  final List<Recording> used = new ArrayList<>();
  final List<ModelLaw> built = new ArrayList<>();
  final List<ModelLaw> loaded = new ArrayList<>();
  String refusal = "";
  private final DeepcFactory deepc = DeepcFactory.forSimulation();

  @Override
  public String name() {
    return deepc.name();
  }

  @Override
  public Tuning defaults() {
    return deepc.defaults();
  }

  @Override
  public Model build(ModelRequest request) throws ModelRejectedException {
    used.addAll(request.recordings());
    Model model = deepc.build(request);
    built.add(model.controller().law().orElseThrow());
    return model;
  }

  @Override
  public Controller load(ModelLaw law) throws ModelRejectedException {
    if (!refusal.isEmpty()) {
      throw new ModelRejectedException(refusal);
    }
    loaded.add(law);
    return deepc.load(law);
  }
}
