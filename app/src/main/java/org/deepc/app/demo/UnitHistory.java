package org.deepc.app.demo;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deepc.api.config.Durations;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Converter;
import org.deepc.app.client.OperatorClient;
import org.deepc.offline.trace.PlantRow;
import org.deepc.offline.trace.TraceRow;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.jspecify.annotations.Nullable;

/**
 * Every cycle of a run, as the server's history gives it.
 *
 * @param rows one for each period, with the time from 0
 * @param phaseVoltage phase A for each row, per unit; NaN where the plant does not offer it
 * @param phaseCurrent likewise
 */
record UnitHistory(List<TraceRow> rows, List<Double> phaseVoltage, List<Double> phaseCurrent) {
  static UnitHistory read(OperatorClient client, Instant from, Instant to, Duration period) {
    return of(path -> client.history(path, from, to), period);
  }

  /** Joins the histories that {@code reader} gives for each tag's path. */
  static UnitHistory of(Function<String, List<DataValue>> reader, Duration period) {
    Function<String, History> history = reader.andThen(History::new);
    History states = history.apply("StateCode");
    List<History> inputs =
        Converter.INPUT_NAMES.stream().map(name -> history.apply("Inputs." + name)).toList();
    List<History> outputs =
        Converter.OUTPUT_NAMES.stream().map(name -> history.apply("Measurements." + name)).toList();
    History p0 = history.apply("Setpoints.P0");
    History q0 = history.apply("Setpoints.Q0");
    History vd = history.apply("Measurements.Vd");
    History ridingThrough = history.apply("RideThrough.Active");
    History voltage = history.apply("Measurements.Va");
    History current = history.apply("Measurements.Ia");
    // The oldest cycles of a long run leave the history between one tag's read and the next.
    List<Instant> ends =
        outputs.get(Converter.P).values.keySet().stream().dropWhile(q0::beginsAfter).toList();
    List<TraceRow> rows = new ArrayList<>();
    for (Instant end : ends) {
      // A row stands for one step of the controller, however late its cycle was woken.
      double time = Durations.seconds(period.multipliedBy(rows.size()));
      rows.add(
          new TraceRow(
              time,
              label(states.at(end)),
              new PlantRow(at(inputs, end), at(outputs, end), vd.at(end), Double.NaN, List.of()),
              p0.at(end),
              q0.at(end),
              ridingThrough.at(end) == 1));
    }
    return new UnitHistory(
        rows, ends.stream().map(voltage::at).toList(), ends.stream().map(current::at).toList());
  }

  /** Returns the first row in this state, or -1. */
  int firstIn(State state) {
    return rows.stream().map(TraceRow::state).toList().indexOf(state.label());
  }

  /** Returns the last row in this state, or -1. */
  int lastIn(State state) {
    return rows.stream().map(TraceRow::state).toList().lastIndexOf(state.label());
  }

  private static double[] at(List<History> signals, Instant time) {
    return signals.stream().mapToDouble(signal -> signal.at(time)).toArray();
  }

  private static String label(double code) {
    return Stream.of(State.values())
        .filter(state -> state.code() == code)
        .map(State::label)
        .findFirst()
        .orElse("");
  }

  /** One tag's values by their source time. */
  private static final class History {
    private final NavigableMap<Instant, Double> values = new TreeMap<>();

    History(List<DataValue> read) {
      for (DataValue each : read) {
        values.put(
            Objects.requireNonNull(each.sourceTime()).getJavaInstant(),
            each.statusCode().isBad() ? Double.NaN : number(each.value().value()));
      }
    }

    private static double number(@Nullable Object value) {
      if (value instanceof Boolean flag) {
        return flag ? 1 : 0;
      }
      return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    boolean beginsAfter(Instant time) {
      return values.floorKey(time) == null;
    }

    double at(Instant time) {
      Map.Entry<Instant, Double> latest = values.floorEntry(time);
      return latest == null ? Double.NaN : latest.getValue();
    }
  }
}
