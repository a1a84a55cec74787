package org.deepc.controller;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.control.Tuning;
import org.deepc.engine.Planner;

/** The control method {@code deepc}. It needs no OSGi, and any thread may use it. */
public final class DeepcFactory implements ControllerFactory {
  private static final int WARM_UP_PLANS = 2000;

  private final Tuning defaults;
  private final AtomicBoolean cold;

  /** Has the built-in defaults, and spends no time on warming up: for a simulated clock. */
  public DeepcFactory() {
    this(Map.of(), false);
  }

  /**
   * Takes its defaults from a configuration.
   *
   * @param realTime whether the first build also has the JVM compile the solver, so that the first
   *     limit to bind does not make a cycle late
   * @throws ConfigException if a key is unknown or a value is wrong
   */
  DeepcFactory(Map<String, ?> configuration, boolean realTime) {
    defaults = Tunings.write(Tunings.read(configuration));
    cold = new AtomicBoolean(realTime);
  }

  @Override
  public String name() {
    return "deepc";
  }

  @Override
  public Tuning defaults() {
    return defaults;
  }

  @Override
  public void check(Tuning tuning) {
    Tunings.read(tuning.values());
  }

  @Override
  public Model build(ModelRequest request) throws ModelRejectedException {
    try {
      ModelBuild build = new ModelBuild(request, Tunings.read(request.tuning().values()));
      if (cold.getAndSet(false)) {
        Planner spare = build.planner();
        spare.warmUp(WARM_UP_PLANS, new SplittableRandom(0));
      }
      return build.model();
    } catch (IllegalArgumentException e) {
      throw new ModelRejectedException(String.valueOf(e.getMessage()));
    }
  }
}
