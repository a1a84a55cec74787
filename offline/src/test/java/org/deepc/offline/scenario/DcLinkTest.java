package org.deepc.offline.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deepc.api.plant.Converter.P;

import java.time.Duration;
import java.util.List;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.offline.trace.PlantRow;
import org.deepc.simulator.SimulatedConverter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** P0 comes every period from a PI loop on the DC link's energy, with both poles at 30 Hz. */
class DcLinkTest {
  @ParameterizedTest
  @CsvSource({"3, 0", "3, 0.8", "3, -0.8", "20, 0", "1.5, 0.5"})
  void theLinkIsHeldOnThePllWhileRecordingAndUnderDeePC(double scr, double source) {
    Scenario scenario =
        Scenario.switched(
                2.6,
                Event.command(1.2, Command.ARM_EXCITATION),
                Event.command(1.8, Command.BUILD_HANKEL),
                Event.command(2, Command.SWITCH_TO_DEEPC))
            .with("simulator.grid.scr", scr);
    DcLink plant = new DcLink(new BuiltInPlant(new SimulatedConverter(scenario.plant())), source);

    Trace trace = Trace.of(new Simulation(scenario, plant, UnitControl::new));

    assertThat(trace.report().refusals()).isEmpty();
    assertThat(trace.report().trips()).isEmpty();
    assertThat(trace.report().status().state()).isEqualTo(State.DEEPC);
    assertThat(trace.between(1, 2.6)).allMatch(row -> Math.abs(row.outputs()[P] - source) < 0.3);
    assertThat(trace.between(1, 1.2)).allMatch(row -> Math.abs(row.outputs()[P] - source) < 0.04);
    assertThat(trace.between(2.4, 2.6)).allMatch(row -> Math.abs(row.outputs()[P] - source) < 0.04);
  }

  private static final class DcLink implements TracedPlant {
    private static final double POLE = 2 * Math.PI * 30;
    private static final double PERIOD = 0.001;

    private final TracedPlant converter;
    private final double source;
    private double time;
    private double energy;
    private double integral;

    DcLink(TracedPlant converter, double source) {
      this.converter = converter;
      this.source = source;
    }

    @Override
    public double asked(Setting setting) {
      return setting == Setting.P0 ? integral + 2 * POLE * energy : Double.NaN;
    }

    @Override
    public PlantRow finishPeriod() {
      PlantRow row = converter.finishPeriod();
      time += PERIOD;
      double fed = source * Math.max(0, Math.min(1, (time - 0.3) / 0.4));
      energy += PERIOD * (fed - row.outputs()[P]);
      integral += PERIOD * POLE * POLE * energy;
      return row;
    }

    @Override
    public Duration period() {
      return converter.period();
    }

    @Override
    public void read(Sample sample) {
      converter.read(sample);
    }

    @Override
    public void write(double[] inputs) {
      converter.write(inputs);
    }

    @Override
    public void release() {
      converter.release();
    }

    @Override
    public boolean offersVd() {
      return true;
    }

    @Override
    public List<String> columns() {
      return List.of();
    }

    @Override
    public void disturb(Parameter parameter, double value) {
      converter.disturb(parameter, value);
    }

    @Override
    public void setTone(double d, double q, double hertz) {
      converter.setTone(d, q, hertz);
    }

    @Override
    public double[] lineCurrent() {
      return converter.lineCurrent();
    }

    @Override
    public void holdPower(double p0, double q0) {
      converter.holdPower(p0, q0);
    }
  }
}
