package org.deepc.offline.gridtest;

import static org.deepc.api.plant.Converter.D_OMEGA;
import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.deepc.offline.forming.IdealMachine;
import org.deepc.offline.scenario.Scenario;
import org.deepc.offline.trace.TraceRow;

/** The {@link IdealMachine}'s run of a scenario, and how far another run is from it. */
public final class Ideal {
  private final List<TraceRow> rows;
  private final Response response;
  private final double degreesPerPeriod;

  /** Plays the scenario, which must be on the switched converter. */
  public Ideal(Scenario scenario) {
    rows = IdealMachine.play(scenario);
    response = Response.of(rows, scenario);
    degreesPerPeriod =
        360 * scenario.supervisor().ratings_frequency() * scenario.period().toNanos() / 1e9;
  }

  /** Returns its signals. */
  public Response response() {
    return response;
  }

  /** Returns the figure of merit: the mean of |ΔP| + |ΔQ| + |ΔV|, each over half a cycle. */
  public double deviation(Response run, double from, double to) {
    return errors(run)
        .mapToDouble(error -> error.with(error, (size, same) -> Math.abs(size)).mean(from, to))
        .sum();
  }

  private Stream<Signal> errors(Response run) {
    return Stream.<ToDoubleFunction<TraceRow>>of(
            row -> row.outputs()[P], row -> row.outputs()[Q], TraceRow::voltage)
        .map(value -> off(run, value));
  }

  /** Returns by how much a value exceeds the ideal's, as its mean over half a cycle. */
  public Signal off(Response run, ToDoubleFunction<TraceRow> value) {
    return run.signal(value)
        .with(response.signal(value), (own, ideal) -> own - ideal)
        .smoothed(run.cycle() / 2);
  }

  /**
   * Returns the most degrees by which a run's frame turns away from the ideal's, after a time. Over
   * 180 it has slipped a pole. Whole turns that it gains in an island are no slip.
   */
  public double largestAngle(Response run, double from) {
    double[] speeds = run.signal(row -> row.inputs()[D_OMEGA]).values(from, Double.MAX_VALUE);
    List<TraceRow> after = rows.subList(rows.size() - speeds.length, rows.size());
    double angle = 0;
    double largest = 0;
    for (int i = 0; i < speeds.length; i++) {
      angle += degreesPerPeriod * (speeds[i] - after.get(i).inputs()[D_OMEGA]);
      if (after.get(i).state().equals(IdealMachine.ISLAND)) {
        angle = Math.IEEEremainder(angle, 360);
      }
      largest = Math.max(largest, Math.abs(angle));
    }
    return largest;
  }
}
