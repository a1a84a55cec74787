package org.deepc.offline.gridtest;

import java.util.List;
import java.util.stream.DoubleStream;

/** One demand of a grid test. Times are in seconds, signals per unit. */
@FunctionalInterface
public interface Criterion {
  /** The most reactive current that a converter is expected to give. */
  double FULL_SUPPORT = 1.1;

  /** How far the reactive current may be from k·ΔV. */
  double SUPPORT_BAND = 0.1;

  /** Measures a run. */
  List<Check> measure(Response response);

  /** No phase may carry more than 1.5. */
  static Criterion current(double from, double to) {
    return response ->
        List.of(new Check("Peak current", response.peakCurrent().peak(from, to), 1.5, "p.u."));
  }

  /** Ride-through never takes the converter. */
  static Criterion noRideThrough(double from, double to) {
    return response -> {
      double share = response.signal(row -> row.ridingThrough() ? 1 : 0).mean(from, to);
      return List.of(new Check("Time in ride-through", 1000 * share * (to - from), 0, "ms"));
    };
  }

  /** After each fault's end, P is back within 100 ms and stays for the given time. */
  static Criterion powerBack(double stays, double... ends) {
    return response -> {
      double slowest =
          DoubleStream.of(ends)
              .map(end -> response.powerBack(end, end + stays))
              .max()
              .orElseThrow();
      return List.of(new Check("Power back after", 1000 * slowest, 100, "ms"));
    };
  }

  /** In a balanced fault the reactive current is k·ΔV, in 2.5 cycles, and settled in 4. */
  static Criterion support(double k, double from, double to) {
    return response -> {
      double cycle = response.cycle();
      Signal voltage = response.voltage();
      Signal current = response.reactiveCurrent();
      double drop = voltage.mean(from - cycle, from) - voltage.mean(to - cycle, to);
      double wanted = Math.max(-FULL_SUPPORT, Math.min(FULL_SUPPORT, k * drop));
      double error = Math.abs(current.mean(to - cycle, to) - wanted);
      double responds = current.timeTo(from, to, iq -> iq / wanted >= 0.9);
      double settles = current.timeToStay(from, to, iq -> Math.abs(iq - wanted) <= SUPPORT_BAND);
      return List.of(
          new Check("Reactive current off k·ΔV by", error, SUPPORT_BAND, "p.u."),
          new Check("Reactive current at 90 % after", 1000 * responds, 2500 * cycle, "ms"),
          new Check("Reactive current settled after", 1000 * settles, 4000 * cycle, "ms"));
    };
  }

  /** Vq, P and Q settle within 80 ms. */
  static Criterion settles(double from, double to) {
    return response ->
        List.of(new Check("Settled after", 1000 * response.settling(from, to), 80, "ms"));
  }

  /** In the 0.2 s before each of these times, P neither swings nor stands off P0. */
  static Criterion calm(double... times) {
    return response -> {
      Signal error = response.powerError();
      double worst = DoubleStream.of(times).map(to -> error.rms(to - 0.2, to)).max().orElseThrow();
      return List.of(new Check("Remaining error of P (rms)", worst, 0.03, "p.u."));
    };
  }

  /** Every cycle's mean of P is near P0. */
  static Criterion powerHeld(double from, double to) {
    return response -> {
      double worst = response.powerError().smoothed(response.cycle()).peak(from, to);
      return List.of(new Check("Largest error of a cycle's P", worst, 0.05, "p.u."));
    };
  }

  /** In the 0.2 s before a time, the mean of P is what the droop asks for. */
  static Criterion onDroop(String where, double power, double to) {
    return response -> {
      double error = Math.abs(response.power().mean(to - 0.2, to) - power);
      return List.of(new Check("P off its droop " + where, error, 0.02, "p.u."));
    };
  }
}
