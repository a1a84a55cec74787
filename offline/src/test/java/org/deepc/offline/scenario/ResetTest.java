package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.offline.scenario.Switched.EVENT;

import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.junit.jupiter.api.Test;

/** The way on from a trip that has withheld the power, once the voltage is back. */
class ResetTest {
  private static Trace afterTrip(Event... events) {
    return Trace.of(
        Switched.onPll(20, 0.8)
            .with("rideThrough.lowCurve", "0.6:0.1")
            .followedBy(
                2.5,
                Event.grid(EVENT, Parameter.VOLTAGE, 0.5),
                Event.grid(1.6, Parameter.VOLTAGE, 1))
            .followedBy(2.5, events));
  }

  @Test
  void aRecordingArmedWithTheResetDoesNotBringTheOldPowerBack() {
    Trace trace =
        afterTrip(
            Event.set(1.8, Setting.P0, 0),
            Event.command(2, Command.RESET_FAULT),
            Event.command(2, Command.ARM_EXCITATION));

    assertThat(trace.report().trips()).hasSize(1);
    assertThat(trace.between(2.1, 2.4)).allMatch(row -> row.state().equals("Collecting"));
    assertThat(trace.output(P, 2.1, 2.4).getAverage()).isLessThan(0.4);
  }

  @Test
  void aUnitThatHasReleasedItsPlantCanBeReset() {
    Trace trace =
        afterTrip(Event.command(1.8, Command.RELEASE_PLANT), Event.command(2, Command.RESET_FAULT));

    assertThat(trace.report().trips()).hasSize(1);
    assertThat(trace.report().refusals()).isEmpty();
  }
}
