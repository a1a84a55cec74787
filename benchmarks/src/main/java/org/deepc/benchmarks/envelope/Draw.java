package org.deepc.benchmarks.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.benchmarks.envelope.Case.GridEvent;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;

/** Draws a converter, a grid, and what the operator and the grid then do. */
final class Draw {
  private static final int EPISODES = 3;

  /** How long the unit gets to settle, in seconds. */
  private static final double SETTLING = 1.2;

  /** A recording holds a new setpoint back for so many seconds. */
  private static final double RECORDING = 0.5;

  /** The last rest is this much longer, so that "Limit held" has had its two seconds. */
  private static final double UNTIL_ALARM = 1.6;

  private static final List<Command> COMMANDS =
      List.of(
          Command.SWITCH_TO_PLL,
          Command.SWITCH_TO_DEEPC,
          Command.ARM_EXCITATION,
          Command.ABORT_EXCITATION,
          Command.RESET_FAULT);

  private final long seed;
  private final SplittableRandom random;
  private final List<Event> events = new ArrayList<>();
  private final List<Double> rests = new ArrayList<>();
  private final List<GridEvent> gridEvents = new ArrayList<>();
  private Scenario scenario = Scenario.switched(0);
  private boolean wantsDeePC;

  Draw(long seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
  }

  Case result() {
    drawConverter();
    drawGrid();
    commission();
    double time = Case.COMMISSIONED;
    for (int episode = 1; episode <= EPISODES; episode++) {
      time = round(episode(time) + SETTLING + (episode == EPISODES ? UNTIL_ALARM : 0));
      rests.add(time);
    }
    return new Case(seed, scenario.withSeed(seed).withEvents(time, events), rests, gridEvents);
  }

  private void drawConverter() {
    key("simulator.filter.l1", between(0.06, 0.12));
    key("simulator.filter.c", between(0.03, 0.065));
    key("simulator.filter.l2", between(0.04, 0.1));
    key("simulator.bridge.dcVoltage", chance(0.7) ? between(1.95, 2.1) : between(2.1, 2.5));
    key("simulator.currentLoop.bandwidth", between(175, 400));
    key("simulator.sensors.noise", between(0, 0.006));
    key("simulator.sensors.averaged", chance(0.25));
    key("ratings.frequency", chance(0.25) ? 60 : 50);
    if (chance(0.25)) {
      key("simulator.sensors.offset", between(-0.01, 0.01));
      key("simulator.sensors.gainError", between(-0.02, 0.02));
      key("simulator.bridge.deadTime", Math.rint(between(0, 20)) / 1e7);
    }
    if (chance(0.2)) {
      key("simulator.sensors.bandwidth", between(500, 3000));
    }
    if (chance(0.25)) {
      key("droop.frequency", between(0.02, 0.1));
    }
    if (chance(0.25)) {
      key("droop.voltage", between(0.05, 0.2));
    }
  }

  private void drawGrid() {
    key("simulator.grid.scr", round(1.2 * Math.pow(20 / 1.2, random.nextDouble())));
    key("simulator.grid.voltage", between(0.92, 1.08));
    // The converter's own PLL has it while it is released, so that must suit any of these grids.
    key("simulator.pll.bandwidth", 5);
    key("simulator.pll.voltageBandwidth", 10);
    if (chance(0.25)) {
      key("simulator.grid.negativeSequence", between(0, 0.02));
      key("simulator.grid.harmonic5", between(0, 0.04));
      key("simulator.grid.harmonic7", between(0, 0.03));
      key("simulator.grid.harmonic11", between(0, 0.015));
      key("simulator.grid.harmonic13", between(0, 0.01));
    }
    if (chance(0.25)) {
      key("simulator.grid.seriesCompensation", between(0.1, 0.5));
    }
  }

  private void commission() {
    if (chance(0.4)) {
      setpoints(0.3);
    }
    events.add(Event.command(1, Command.ARM_EXCITATION));
    events.add(Event.command(1.55, Command.BUILD_HANKEL));
    wantsDeePC = chance(0.7);
    if (wantsDeePC) {
      events.add(Event.command(1.7, Command.SWITCH_TO_DEEPC));
    }
  }

  /** Draws what happens from a time on, and returns when the last of it does. */
  private double episode(double start) {
    double kind = random.nextDouble();
    if (kind > 0.97) {
      return faultBeyondCurve(start);
    }
    double end = start;
    if (kind < 0.5 || start == Case.COMMISSIONED) {
      setpoints(start);
    } else if (kind < 0.85) {
      end = fault(start);
    } else if (kind < 0.93) {
      events.add(Event.grid(start, Parameter.PHASE_JUMP, between(-30, 30)));
      gridEvents.add(new GridEvent(start, start, false));
    } else {
      events.add(Event.grid(start, Parameter.FREQUENCY_RAMP, between(1, 5)));
      double rated = scenario.plant().grid().frequency();
      events.add(Event.grid(start, Parameter.FREQUENCY, round(rated + between(-0.8, 0.8))));
      end = start + 0.8;
    }
    return chance(0.4) ? Math.max(end, interfere(start, end)) : end;
  }

  /** Acts as an operator does at an awkward moment, and returns when that is over. */
  private double interfere(double start, double end) {
    double at = round((chance(0.5) ? start : end) + (chance(0.3) ? 0 : between(0, 0.04)));
    double later = round(at + between(0.002, 0.3));
    double over = at;
    double kind = random.nextDouble();
    if (kind < 0.4) {
      setpoints(at);
      return at;
    }
    if (kind < 0.5 && start == end) {
      events.add(Event.command(later, Command.RELEASE_PLANT));
      events.add(Event.command(round(later + 0.1), Command.TAKE_CHARGE));
      later = round(later + 0.3);
    } else {
      events.add(Event.command(at, Command.SWITCH_TO_PLL));
      Command command = COMMANDS.get(random.nextInt(COMMANDS.size()));
      events.add(Event.command(at, command));
      over = command == Command.ARM_EXCITATION ? at + RECORDING : at;
    }
    if (wantsDeePC) {
      events.add(Event.command(later, Command.SWITCH_TO_DEEPC));
    }
    return Math.max(later, over);
  }

  private void setpoints(double at) {
    boolean corner = chance(0.3);
    events.add(Event.set(at, Setting.P0, corner ? random.nextInt(-1, 2) : between(-1, 1)));
    events.add(Event.set(at, Setting.Q0, corner ? random.nextInt(-1, 2) : between(-1, 1)));
  }

  /** Starts a fault whose source voltage stays inside the default curves, and returns its end. */
  private double fault(double start) {
    boolean swell = chance(0.15);
    double left = swell ? between(1.1, 1.2) : chance(0.1) ? 0 : between(0, 0.85);
    double longest = swell || left < 0.1 ? 0.22 : left < 0.48 ? 0.45 : 1.2;
    double seconds = between(0.02, chance(0.7) ? 0.2 : longest);
    return fault(start, swell ? 3 : random.nextInt(1, 4), left, seconds, false);
  }

  /** The voltage vanishes for too long. The operator resets too early, and then again. */
  private double faultBeyondCurve(double start) {
    // On a weak grid the support lifts the terminals onto the curve's last step.
    double end = fault(start, 3, 0, scenario.plant().grid().get(Parameter.SCR) < 2 ? 4.5 : 2, true);
    events.add(Event.command(round(end - 0.05), Command.RESET_FAULT));
    events.add(Event.command(round(end + 0.6), Command.RESET_FAULT));
    return end + 0.6;
  }

  private double fault(double start, int phases, double left, double seconds, boolean beyond) {
    events.add(Event.grid(start, Parameter.FAULT_PHASES, phases));
    events.add(Event.grid(start, Parameter.FAULT_VOLTAGE, left));
    events.add(Event.grid(start, Parameter.FAULT, round(seconds)));
    double end = round(start + round(seconds));
    gridEvents.add(new GridEvent(start, end, beyond));
    return end;
  }

  private void key(String key, Object value) {
    scenario = scenario.with(key, value);
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private double between(double low, double high) {
    return round(random.nextDouble(low, high));
  }

  /** Keeps a printed scenario short, and its events on whole periods. */
  private static double round(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
