package org.deepc.benchmarks.link;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.deepc.api.operator.State;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.harness.Operator;

/**
 * One fault at a random operating point, and its outcome.
 *
 * @param circumstances the state, the setpoints and what the grid did in the same instant
 * @param recoverySeconds from the fault's end until the runtime had charge again
 * @param ending the unit's state afterwards, with the cause of a trip
 */
record Trial(
    Fault fault,
    String circumstances,
    Observation observation,
    double recoverySeconds,
    String ending,
    List<String> violations) {
  private static final int SETTLING_PERIODS = 70;
  private static final double LONGEST_RECOVERY_SECONDS = 5;
  private static final List<State> STATES =
      List.of(State.DEEPC, State.DEEPC, State.DEEPC, State.PLL, State.COLLECTING);

  static Trial run(Rig rig, Fault fault, SplittableRandom random)
      throws IOException, InterruptedException {
    String circumstances = prepare(rig, random);
    circumstances += disturbGrid(rig, random);
    fault.inflict(rig, random);

    long end = System.nanoTime();
    OperatorClient unit = rig.unit();
    rig.pause(10);
    unit.await("the runtime to take charge", Duration.ofSeconds(60), () -> hasAuthority(unit));
    double recoverySeconds = (System.nanoTime() - end) / 1e9;
    rig.pause(SETTLING_PERIODS);

    Observation observation = rig.observe();
    List<String> violations = new ArrayList<>(observation.violations());
    String state = unit.text("State");
    boolean fellBack =
        state.equals("Fallback") || (fault == Fault.KILL_RUNTIME && state.equals("PLL"));
    if (fault.mustTrip() && !fellBack) {
      violations.add("did not fall back");
    }
    if (recoverySeconds > LONGEST_RECOVERY_SECONDS) {
      violations.add("slow to reconnect");
    }
    String ending = (state + " " + unit.text("Diagnostics.FaultReason")).strip();
    return new Trial(fault, circumstances, observation, recoverySeconds, ending, violations);
  }

  private static String prepare(Rig rig, SplittableRandom random) throws IOException {
    State state = STATES.get(random.nextInt(STATES.size()));
    double p = random.nextDouble(-0.95, 0.95);
    double q = random.nextDouble(-0.4, 0.4);
    OperatorClient unit = rig.unit();
    rig.setGrid(Parameter.VOLTAGE, 1);
    rig.setGrid(Parameter.FREQUENCY, 50);
    unit.call("AbortExcitation");
    Operator.reach(unit, state == State.DEEPC ? State.DEEPC : State.PLL);
    unit.call("SetPower", p, q).orThrow();
    rig.pause(SETTLING_PERIODS);
    Operator.reach(unit, state);
    rig.pause(random.nextDouble(2, 10));
    return String.format(Locale.ROOT, "%s, P0 %.2f, Q0 %.2f", state.label(), p, q);
  }

  /** Three faults in four come while the controller is busy with a disturbance. */
  private static String disturbGrid(Rig rig, SplittableRandom random) throws IOException {
    Parameter parameter;
    double value;
    switch (random.nextInt(4)) {
      case 0 -> {
        parameter = Parameter.VOLTAGE;
        value = random.nextDouble(0.7, 1.1);
      }
      case 1 -> {
        parameter = Parameter.FREQUENCY;
        value = random.nextDouble(49.5, 50.5);
      }
      case 2 -> {
        parameter = Parameter.PHASE_JUMP;
        value = random.nextDouble(-30, 30);
      }
      default -> {
        return "";
      }
    }
    rig.setGrid(parameter, value);
    rig.pause(random.nextDouble(2.5));
    return String.format(Locale.ROOT, ", %s %.2f", parameter, value);
  }

  private static boolean hasAuthority(OperatorClient unit) {
    String state = unit.has("State") ? unit.text("State") : "Offline";
    return state.equals("Fallback") ? unit.flag("Allowed.ResetFault") : !state.equals("Offline");
  }
}
