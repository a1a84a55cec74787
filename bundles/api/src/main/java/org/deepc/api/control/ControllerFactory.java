package org.deepc.api.control;

import org.deepc.api.config.Tuning;
import org.osgi.annotation.versioning.ConsumerType;

/** A control method. Register it as a service, and operators can select it for any unit. */
@ConsumerType
public interface ControllerFactory {
  /** Returns the name by which operators select it, such as {@code deepc}. */
  String name();

  /**
   * Returns every parameter with its default. It is asked again when the service's properties
   * change, as they do when its component's configuration is modified.
   */
  default Tuning defaults() {
    return Tuning.EMPTY;
  }

  /**
   * Checks a whole tuning quickly, without building anything.
   *
   * @throws IllegalArgumentException with a message for the engineer, if a value is wrong
   */
  default void check(Tuning tuning) {}

  /** Returns whether a build needs recorded data. */
  default boolean needsRecording() {
    return true;
  }

  /**
   * Builds a controller. It runs on a background thread and may take its time.
   *
   * @throws ModelRejectedException if the data or the tuning cannot give a trustworthy controller
   */
  Model build(ModelRequest request) throws ModelRejectedException;

  /**
   * Makes a controller from a {@link Controller#law}, once it has passed the law's test vectors.
   *
   * @throws ModelRejectedException if it has not, or this method cannot run laws
   */
  default Controller load(ModelLaw law) throws ModelRejectedException {
    throw new ModelRejectedException("the controller '" + name() + "' cannot run a law");
  }
}
