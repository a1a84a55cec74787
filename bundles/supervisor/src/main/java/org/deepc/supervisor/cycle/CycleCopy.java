package org.deepc.supervisor.cycle;

import java.time.Duration;
import org.deepc.api.config.Durations;
import org.deepc.api.control.Controller;
import org.deepc.api.control.CycleRig;
import org.deepc.api.law.CycleParameters;
import org.deepc.api.law.CycleParameters.ReferenceRules;
import org.deepc.api.plant.Plant;

/**
 * Gives a build the very {@link ControlCycle} that its controller will run in.
 *
 * @param period the control period
 * @param parameters the unit's
 * @param measuresVd whether its converter does
 */
public record CycleCopy(Duration period, CycleParameters parameters, boolean measuresVd)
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
    ControlCycle cycle = new ControlCycle(period, parameters, period);
    cycle.plant().attach(plant);
    Droops atRest = new Droops(new TimeScale(Durations.seconds(period)));
    return new Run() {
      private double p;
      private double q;

      @Override
      public void setPower(double p0, double q0) {
        p = p0;
        q = q0;
      }

      @Override
      public void engage(Controller controller) {
        cycle.model().offer(new LiveModel("on trial", controller));
      }

      @Override
      public boolean step() {
        if (cycle.model().isPlanning()) {
          cycle.mode().change(Mode.PLL, Mode.DEEPC);
        }
        atRest.update(parameters, dOmega, measuresVd ? voltage : Double.NaN);
        cycle.references().write(new References.Setpoints(p - atRest.p(), q - atRest.q(), 0));
        cycle.step(0, 0);
        return cycle.mode().trips() == 0;
      }
    };
  }
}
