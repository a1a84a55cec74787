package org.deepc.api.control;

import java.util.Optional;
import org.deepc.api.plant.Plant;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A unit's whole control cycle with its present settings, for a build to try a controller on a
 * simulated plant. It runs on the caller's thread, and never touches the unit or its converter.
 */
@ProviderType
public interface CycleRig {
  /**
   * Returns a new cycle that has just taken a plant on the PLL, and keeps its powers. The plant
   * rests at this dOmega and voltage, per unit, and the droops have settled on those.
   */
  Run start(Plant plant, double dOmega, double voltage);

  /** Returns whether the unit's converter measures Vd, without which the cycle does less. */
  boolean measuresVd();

  /** Returns the state of the unit's own cycle, if that runs here and has measured its grid. */
  Optional<CycleState> unitState();

  /** One cycle on one plant. */
  @ProviderType
  interface Run {
    /** Sets the setpoints, per unit. They apply without a ramp, and do not expire. */
    void setPower(double p0, double q0);

    /** Returns the state that it has come to. */
    CycleState state();

    /** Returns the controller's share of the latest move, from 0 to 1. The rest is the PLL's. */
    double share();

    /** Takes on a state and its setpoints. */
    void recall(CycleState state);

    /** Hands the plant to a controller, as soon as that has observed enough. */
    void engage(Controller controller);

    /** Runs a period, and returns false once the unit has tripped. */
    boolean step();

    /** Does the same as a unit that records does, with this move as its excited one. */
    boolean stepRecording(double[] move);
  }
}
