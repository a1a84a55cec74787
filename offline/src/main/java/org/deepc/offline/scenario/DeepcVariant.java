package org.deepc.offline.scenario;

import org.deepc.api.config.Tuning;
import org.deepc.api.control.ControllerFactory;
import org.deepc.controller.DeepcFactory;

/** DeePC with its usual name and tuning, but with a build of the subclass's own. */
public abstract class DeepcVariant implements ControllerFactory {
  /** The method that is varied. */
  protected final DeepcFactory deepc = DeepcFactory.forSimulation();

  @Override
  public final String name() {
    return deepc.name();
  }

  @Override
  public final Tuning defaults() {
    return deepc.defaults();
  }

  @Override
  public final void check(Tuning tuning) {
    deepc.check(tuning);
  }
}
