package org.deepc.controller;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.deepc.api.config.Tuning;
import org.deepc.api.control.Controller;
import org.deepc.api.control.ControllerFactory;
import org.deepc.api.control.EstimatorLaw;
import org.deepc.api.control.Model;
import org.deepc.api.control.ModelLaw;
import org.deepc.api.control.ModelRejectedException;
import org.deepc.api.control.ModelRequest;
import org.deepc.api.control.Numbers;

/** The control method {@code deepc}. It needs no OSGi, and any thread may use it. */
public final class DeepcFactory implements ControllerFactory {
  private static final int WARM_UP_PLANS = 1000;
  private static final Tuning DEFAULTS = Tunings.write(Tunings.read(Map.of()));

  private final AtomicBoolean needsWarmUp;
  private final boolean withMargins;

  private DeepcFactory(boolean needsWarmUp, boolean withMargins) {
    this.withMargins = withMargins;
    this.needsWarmUp = new AtomicBoolean(needsWarmUp);
  }

  /** Returns a factory whose first build also warms up the JVM, so that no cycle runs cold code. */
  public static DeepcFactory forRealTime() {
    return new DeepcFactory(true, true);
  }

  /** Returns a factory that spends no time on warming up. Its controllers are the same. */
  public static DeepcFactory forSimulation() {
    return new DeepcFactory(false, true);
  }

  /**
   * Returns such a factory that only makes sure of the margins that a loop needs, and reports none.
   * It accepts, detunes and rejects the same models, in about half the time.
   */
  public static DeepcFactory withoutMargins() {
    return new DeepcFactory(false, false);
  }

  @Override
  public String name() {
    return "deepc";
  }

  @Override
  public Tuning defaults() {
    return DEFAULTS;
  }

  @Override
  public void check(Tuning tuning) {
    Tunings.read(tuning.values());
  }

  @Override
  public Model build(ModelRequest request) throws ModelRejectedException {
    try {
      ModelBuild build = new ModelBuild(request, Tunings.read(request.tuning().values()));
      if (needsWarmUp.get()) {
        build.warmUp(WARM_UP_PLANS);
        needsWarmUp.set(false);
      }
      return build.model(withMargins);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new ModelRejectedException(String.valueOf(e.getMessage()));
    }
  }

  /** Returns a controller that runs a law with another estimator, in order to compare the two. */
  public Controller withEstimator(ModelLaw law, EstimatorLaw estimator) {
    return new DeepcController(
        new ModelLaw(law.planning(), estimator, law.governor(), Numbers.of()));
  }

  @Override
  public Controller load(ModelLaw law) throws ModelRejectedException {
    try {
      TestVectors.check(law);
      return new DeepcController(law);
    } catch (IllegalArgumentException e) {
      throw new ModelRejectedException("the law is refused: " + e.getMessage());
    }
  }
}
