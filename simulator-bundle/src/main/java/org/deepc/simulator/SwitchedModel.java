package org.deepc.simulator;

import java.time.Duration;
import org.deepc.api.plant.Sample;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.simulator.switched.Bus;
import org.deepc.simulator.switched.Design;
import org.deepc.simulator.switched.SwitchedConverter;

/** The first converter of a {@link Bus}, as the plant. */
final class SwitchedModel implements Model {
  private final Bus bus;
  private final SwitchedConverter converter;
  private final int neighbours;
  private final int samplesPerPeriod;
  private final double[] lineCurrent;
  private volatile Grid wanted;
  private Grid inUse;

  SwitchedModel(Design design, Duration period, Grid grid, long seed) {
    bus = new Bus(design, seed);
    converter = bus.converter(0);
    neighbours = design.neighbours();
    samplesPerPeriod = (int) (period.toNanos() / Design.SAMPLE_NANOS);
    lineCurrent = new double[2 * samplesPerPeriod];
    wanted = grid;
    inUse = grid;
    apply(grid);
  }

  @Override
  public void setGrid(Grid grid) {
    wanted = grid;
  }

  @Override
  public void jump(double radians) {
    bus.source().jump(radians);
  }

  @Override
  public void startFault() {
    wanted.startFault(bus.source());
  }

  @Override
  public void runRemote(double[] inputs) {
    converter.obey(inputs);
    runPeriod();
  }

  @Override
  public void runLocal(double[] inputs) {
    converter.holdCurrent();
    runPeriod();
    converter.inputs(inputs);
  }

  /** As {@link #runLocal}, with the current reference made from these powers. */
  void runOnPower(double p0, double q0, double[] inputs) {
    converter.holdPower(p0, q0);
    runPeriod();
    converter.inputs(inputs);
  }

  void setTone(double d, double q, double hertz) {
    bus.source().setTone(d, q, hertz);
  }

  double[] lineCurrent() {
    return lineCurrent.clone();
  }

  @Override
  public void read(Sample sample) {
    converter.read(sample);
  }

  @Override
  public double trueOutput(int index) {
    return converter.trueSignal(index);
  }

  @Override
  public double trueVd() {
    return converter.trueSignal(SwitchedConverter.VD);
  }

  @Override
  public double current() {
    return converter.current();
  }

  @Override
  public double peakCurrent() {
    return converter.peakCurrent();
  }

  @Override
  public double angleAheadOfGrid() {
    return bus.angleAheadOfSource(0);
  }

  @SuppressWarnings("ReferenceEquality") // Every change makes a new grid, and equals allocates.
  private void runPeriod() {
    Grid grid = wanted;
    if (grid != inUse) {
      inUse = grid;
      apply(grid);
    }
    converter.startPeriod();
    for (int sample = 0; sample < samplesPerPeriod; sample++) {
      bus.step();
      bus.lineCurrent(lineCurrent, 2 * sample);
    }
  }

  private void apply(Grid grid) {
    bus.setLine(grid.inductance(), grid.resistance());
    bus.setSeriesCapacitor(grid.get(Parameter.SERIES_COMPENSATION) * grid.inductance());
    grid.applyTo(bus.source());
    for (int neighbour = 1; neighbour <= neighbours; neighbour++) {
      bus.converter(neighbour).holdPower(grid.get(Parameter.NEIGHBOUR_POWER), 0);
    }
  }
}
