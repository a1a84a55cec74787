package org.deepc.offline.scenario;

import java.util.stream.IntStream;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Setting;
import org.deepc.api.plant.Converter;

/** Scenarios on the switched converter that are at rest by {@link #EVENT}. */
final class Switched {
  static final double EVENT = 1.1;

  private Switched() {}

  static Scenario onPll(double scr, double load) {
    return Scenario.switched(EVENT, Event.set(0.1, Setting.P0, load))
        .with("simulator.grid.scr", scr);
  }

  static Scenario onDeePC(double scr, double load) {
    return Scenario.switched(
            EVENT,
            Event.command(0.2, Command.ARM_EXCITATION),
            Event.command(0.72, Command.BUILD_HANKEL),
            Event.command(0.85, Command.SWITCH_TO_DEEPC),
            Event.set(0.9, Setting.P0, load))
        .with("simulator.grid.scr", scr);
  }

  static Scenario withoutCommands(Scenario scenario) {
    return scenario.withEvents(
        scenario.duration(),
        scenario.events().stream()
            .filter(each -> !(each.action() instanceof Event.Order))
            .toList());
  }

  static double largestError(Trace trace, double from, double to) {
    return trace
        .between(from, to)
        .flatMapToDouble(row -> IntStream.range(0, Converter.OUTPUTS).mapToDouble(row::error))
        .map(Math::abs)
        .max()
        .orElseThrow();
  }
}
