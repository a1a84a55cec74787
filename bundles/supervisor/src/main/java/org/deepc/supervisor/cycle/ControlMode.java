package org.deepc.supervisor.cycle;

import org.deepc.api.law.CycleParameters;

/** A way of making the move. The {@link Regulator} picks one each period. */
interface ControlMode {
  /** Gets ready to go on from the last move, which another mode made, without a bump. */
  void enter(Signals signals);

  /** Sends the coming period's move, and returns whether a limit changed it. */
  boolean step(Signals signals, CycleParameters now);
}
