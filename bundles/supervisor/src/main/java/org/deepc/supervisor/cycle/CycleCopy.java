package org.deepc.supervisor.cycle;

import java.time.Duration;
import java.util.Optional;
import org.deepc.api.config.Durations;
import org.deepc.api.control.Controller;
import org.deepc.api.control.CycleRig;
import org.deepc.api.control.CycleState;
import org.deepc.api.data.Experiment;
import org.deepc.api.data.Recording;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.law.CycleParameters.ReferenceRules;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Plant;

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
    return new Copy(plant, dOmega, measuresVd ? voltage : Double.NaN);
  }

  /** Any thread may call it: each value changes slowly, so they need not be of the same period. */
  static CycleState stateOf(ControlCycle cycle) {
    Signals signals = cycle.regulator().signals();
    double[] wanted = cycle.references().reference();
    return new CycleState(
        new CycleState.Power(wanted[Converter.P], signals.reference[Converter.P]),
        new CycleState.Power(wanted[Converter.Q], signals.reference[Converter.Q]),
        signals.grid.state(),
        signals.ringing(),
        cycle.regulator().bridge().ceiling());
  }

  private final class Copy implements Run {
    private final ControlCycle cycle = new ControlCycle(period, parameters, period);
    private final Droops atRest = new Droops(new TimeScale(Durations.seconds(period)));
    private final GivenMove given = new GivenMove();
    private final Mode recording = Mode.collecting(new ExperimentRun(given));
    private final double dOmega;
    private final double voltage;
    private double p;
    private double q;

    Copy(Plant plant, double dOmega, double voltage) {
      this.dOmega = dOmega;
      this.voltage = voltage;
      cycle.plant().attach(plant);
    }

    @Override
    public void setPower(double p0, double q0) {
      p = p0;
      q = q0;
    }

    @Override
    public CycleState state() {
      return stateOf(cycle);
    }

    @Override
    public void recall(CycleState state) {
      setPower(state.p().wanted(), state.q().wanted());
      cycle.regulator().signals().grid.recall(state.grid());
      cycle.regulator().signals().recallRinging(state.ringing());
      cycle.regulator().bridge().recall(state.bridgeCeiling());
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
      atRest.update(parameters, dOmega, voltage);
      return runPeriod();
    }

    @Override
    public boolean stepRecording(double[] move) {
      System.arraycopy(move, 0, given.move, 0, given.move.length);
      cycle.mode().change(Mode.PLL, recording);
      return runPeriod();
    }

    private boolean runPeriod() {
      cycle.references().write(new References.Setpoints(p - atRest.p(), q - atRest.q(), 0));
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
