package org.deepc.benchmarks.firmware;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.SimulatedGrid.Parameter;
import org.deepc.benchmarks.envelope.Case;
import org.deepc.offline.scenario.Event;
import org.deepc.offline.scenario.Scenario;

/** The scenarios at the edges of what a converter and its grid can do. */
final class EnvelopeCases {
  private static final List<Event.Action> HANDOVERS =
      List.of(
          Event.command(0, Command.RELEASE_PLANT).action(),
          Event.command(0, Command.TAKE_CHARGE).action());

  private EnvelopeCases() {}

  /** Returns the control campaign's first cases in which the unit never releases its plant. */
  static List<Case> drawn(int count) {
    return LongStream.iterate(1, seed -> seed + 1)
        .mapToObj(Case::drawn)
        .filter(
            each ->
                each.scenario().events().stream().map(Event::action).noneMatch(HANDOVERS::contains))
        .limit(count)
        .toList();
  }

  /** Returns a scenario for each limit, and for each way in which the law leaves the model. */
  static Map<String, Scenario> chosen() {
    Map<String, Scenario> cases = new LinkedHashMap<>();
    cases.put(
        "edge: the bridge",
        asking(0.5, 1, "simulator.grid.scr=10 simulator.bridge.dcVoltage=1.95"));
    cases.put(
        "edge: a high voltage",
        asking(0.2, 1, "simulator.grid.scr=2 simulator.bridge.dcVoltage=2.5"));
    cases.put("edge: a low voltage", asking(0.5, -1, "simulator.grid.scr=2"));
    cases.put("edge: the current", asking(-1, -1, "simulator.grid.scr=20"));
    cases.put("edge: a large load angle", asking(1, 0, "simulator.grid.scr=1.2"));
    cases.put(
        "edge: a series capacitor",
        asking(0.9, 0, "simulator.grid.scr=2 simulator.grid.seriesCompensation=0.5"));
    for (int millis : new int[] {2, 10, 20}) {
      Scenario quick = asking(0.6, -1, "simulator.grid.scr=3");
      cases.put(
          "edge: a period of " + millis + " ms",
          new Scenario(
              Duration.ofMillis(millis),
              quick.duration(),
              0,
              quick.configuration(),
              quick.events()));
    }
    cases.put("edge: a trip in a sag", beyondCurve(0.1, "rideThrough.lowCurve=0.7:0.1"));
    cases.put("edge: a trip in a swell", beyondCurve(1.35, "rideThrough.highCurve=1.15:0.05"));
    return cases;
  }

  /** Returns two faults under DeePC, for a converter that measures Vd only some of the time. */
  static Scenario forLostVd() {
    List<Event> events = new ArrayList<>(asking(0.7, 0.2, "simulator.grid.scr=2").events());
    for (double at : new double[] {1.55, 2.25}) {
      events.add(Event.grid(at, Parameter.FAULT_VOLTAGE, 0.5));
      events.add(Event.grid(at, Parameter.FAULT, 0.1));
    }
    return Scenario.switched(0).withEvents(2.6, events);
  }

  /** Returns DeePC at rest under a low current limit, for a measurement that goes bad. */
  static Scenario atRest() {
    return Scenario.switched(0).withEvents(1.8, Cases.commissioning()).with("limits.current", 0.6);
  }

  /** Asks for these powers under DeePC and then on the PLL, until the limit counts as held. */
  private static Scenario asking(double p, double q, String keys) {
    List<Event> events = Cases.commissioning();
    events.add(Event.set(1.3, Setting.P0, p));
    events.add(Event.set(1.3, Setting.Q0, q));
    events.add(Event.command(2.5, Command.SWITCH_TO_PLL));
    events.add(Event.set(3.5, Setting.Q0, -q));
    return Cases.with(Scenario.switched(0).withEvents(4.2, events), keys);
  }

  /** The operator resets too early, and later resets and records within one period. */
  private static Scenario beyondCurve(double voltage, String curve) {
    Scenario scenario =
        Scenario.switched(
            2.2,
            Event.set(0.2, Setting.P0, 0.8),
            Event.grid(0.5, Parameter.FAULT_VOLTAGE, voltage),
            Event.grid(0.5, Parameter.FAULT, 0.5),
            Event.command(0.9, Command.RESET_FAULT),
            Event.set(0.9, Setting.P0, 0),
            Event.command(1.5, Command.RESET_FAULT),
            Event.command(1.5, Command.ARM_EXCITATION));
    return Cases.with(scenario, curve + " simulator.grid.scr=10");
  }
}
