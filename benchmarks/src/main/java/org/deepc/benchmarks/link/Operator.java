package org.deepc.benchmarks.link;

import java.time.Duration;
import org.deepc.api.operator.State;
import org.deepc.app.client.OperatorClient;

/** Gives the commands that lead a unit to a state, from wherever it is. */
final class Operator {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private Operator() {}

  /** Resets a trip, and records and builds a model if there is none. */
  static void reach(OperatorClient unit, State wanted) {
    unit.await(
        "the state " + wanted.label(),
        PATIENCE,
        () -> {
          String state = unit.has("State") ? unit.text("State") : State.OFFLINE.label();
          if (state.equals(State.FALLBACK.label())) {
            callIfAllowed(unit, "ResetFault");
          } else if (state.equals(State.PLL.label()) && wanted != State.PLL) {
            advance(unit, wanted);
          } else if (state.equals(State.DEEPC.label()) && wanted != State.DEEPC) {
            callIfAllowed(unit, "SwitchToPLL");
          }
          return state.equals(wanted.label());
        });
  }

  private static void advance(OperatorClient unit, State wanted) {
    String model = unit.text("Model.State");
    if (wanted == State.COLLECTING) {
      callIfAllowed(unit, "ArmExcitation");
    } else if (model.equals("Ready")) {
      callIfAllowed(unit, "SwitchToDeePC");
    } else if (!model.equals("Building") && callIfAllowed(unit, "ArmExcitation")) {
      unit.await(
          "the recording", PATIENCE, () -> !unit.text("State").equals(State.COLLECTING.label()));
      callIfAllowed(unit, "BuildHankel");
    }
  }

  private static boolean callIfAllowed(OperatorClient unit, String method) {
    return unit.flag("Allowed." + method) && unit.call(method).accepted();
  }
}
