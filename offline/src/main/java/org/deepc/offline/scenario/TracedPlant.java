package org.deepc.offline.scenario;

import java.util.List;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.trace.PlantRow;

/** A plant that passes one period for each move, and tells what truly happened in it. */
public interface TracedPlant extends Plant {
  /** Returns whether its samples have Vd. */
  boolean offersVd();

  /** Returns the names of the columns that it adds to a trace, besides Vd. */
  List<String> columns();

  /**
   * Waits for the period of the last write or release to end. A run's last move gets no period.
   *
   * @throws org.deepc.common.CommandException if the plant fails
   */
  PlantRow finishPeriod();

  /** Returns the value that its latest row gave a setting, per unit; NaN if it gave none. */
  default double asked(Setting setting) {
    return Double.NaN;
  }

  /**
   * Changes its grid from the next period on.
   *
   * @throws IllegalArgumentException if it cannot
   */
  void disturb(Parameter parameter, double value);

  /** Adds (d + j·q)·sin(2π·f·t) to its source from the next period on, in the source's frame. */
  void setTone(double d, double q, double hertz);

  /**
   * Returns the current into its line, in the source's frame: d and q of each sample. The samples
   * divide the last period evenly, and the last is at its end.
   */
  double[] lineCurrent();

  /** Leaves the next period to its own PLL, with i_ref = (P0 − j·Q0)/V̂. */
  void holdPower(double p0, double q0);
}
