package org.deepc.supervisor.cycle;

import java.time.Duration;
import java.util.Optional;
import org.deepc.api.control.Controller;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
import org.deepc.api.data.Experiment;
import org.deepc.api.data.Recording;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.law.CycleParameters.ReferenceRules;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;
import org.deepc.supervisor.cycle.References.Setpoints;

/**
 * Gives a build the very {@link ControlCycle} that its controller will run in.
 *
 * @param period the control period
 * @param parameters the unit's
 * @param measuresVd whether its converter does
 * @param unitState that of the unit's own cycle, if it is known
 */
public record CycleCopy(
    Duration period, CycleParameters parameters, boolean measuresVd, Optional<CycleState> unitState)
    implements CycleRig {
  /** Drops the ramp and the expiry of the setpoints, which are no part of the loop. */
  public CycleCopy {
    ReferenceRules rules = parameters.references();
    parameters =
        new CycleParameters(
            parameters.gains(),
            parameters.moves(),
            new ReferenceRules(
                Double.POSITIVE_INFINITY, 0, 0, 0, rules.p0(), rules.q0(), rules.p(), rules.q()),
            parameters.trips(),
            parameters.halfCycle(),
            parameters.rideThrough(),
            parameters.frequencyDroop(),
            parameters.voltageDroop(),
            parameters.forming());
  }

  @Override
  public Run start(Plant plant, double dOmega, double voltage) {
    return new Copy(
        plant,
        Droops.response(parameters.frequencyDroop(), dOmega),
        measuresVd ? Droops.response(parameters.voltageDroop(), voltage - 1) : 0);
  }

  /** Any thread may call it: each value changes slowly, so they need not be of the same period. */
  static CycleState stateOf(ControlCycle cycle, CycleParameters parameters) {
    Regulator regulator = cycle.regulator();
    Signals signals = regulator.signals();
    Setpoints asked = cycle.references().current(parameters.references());
    return new CycleState(
        new CycleState.Power(asked.p0(), regulator.droops().p(), signals.reference[Converter.P]),
        new CycleState.Power(asked.q0(), regulator.droops().q(), signals.reference[Converter.Q]),
        signals.grid.state(),
        signals.ringing(),
        regulator.bridge().ceiling());
  }

  private final class Copy implements Run {
    private final ControlCycle cycle = new ControlCycle(period, parameters, period);
    private final Regulator regulator = cycle.regulator();
    private final GivenMove given = new GivenMove();
    private final Mode recording = Mode.collecting(new ExperimentRun(given));

    Copy(Plant plant, double droopP, double droopQ) {
      cycle.plant().attach(plant);
      runPeriod();
      regulator.droops().recall(droopP, droopQ);
      double[] found = regulator.signals().reference;
      setPower(found[Converter.P] - droopP, found[Converter.Q] - droopQ);
    }

    @Override
    public void setPower(double p0, double q0) {
      cycle.references().write(new Setpoints(p0, q0, 0));
    }

    @Override
    public CycleState state() {
      return stateOf(cycle, parameters);
    }

    @Override
    public double share() {
      return regulator.modelShare();
    }

    @Override
    public void recall(CycleState state) {
      setPower(state.p().setpoint(), state.q().setpoint());
      regulator.droops().recall(state.p().droop(), state.q().droop());
      regulator.signals().grid.recall(state.grid());
      regulator.signals().recallRinging(state.ringing());
      regulator.bridge().recall(state.bridgeCeiling());
    }

    @Override
    public void engage(Controller controller) {
      cycle.model().offer(new LiveModel("on trial", controller));
    }

    @Override
    public boolean step() {
      cycle.mode().change(recording, Mode.PLL);
      if (cycle.model().isPlanning()) {
        cycle.mode().change(Mode.PLL, Mode.DEEPC);
      }
      return runPeriod();
    }

    @Override
    public boolean stepRecording(double[] move) {
      System.arraycopy(move, 0, given.move, 0, given.move.length);
      cycle.mode().change(Mode.PLL, recording);
      return runPeriod();
    }

    private boolean runPeriod() {
      cycle.step(0, 0);
      return cycle.mode().trips() == 0;
    }
  }

  /** An experiment that makes the move that it is given, and keeps no rows. */
  private static final class GivenMove implements Experiment {
    private final double[] move = new double[Converter.INPUTS];

    @Override
    public void excite(double[] wanted) {
      System.arraycopy(move, 0, wanted, 0, move.length);
    }

    @Override
    public Status record(double[] inputs, double[] outputs) {
      return Status.RUNNING;
    }

    @Override
    public Status skip() {
      return Status.RUNNING;
    }

    @Override
    public int rows() {
      return 0;
    }

    @Override
    public int rowsWanted() {
      return 0;
    }

    @Override
    public String failure() {
      return "";
    }

    @Override
    public Recording recording() {
      throw new IllegalStateException("a trial keeps no rows");
    }
  }
}
