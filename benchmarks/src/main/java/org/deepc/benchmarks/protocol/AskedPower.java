package org.deepc.benchmarks.protocol;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Where P or Q may go: from where it is towards a value that someone has asked for. */
final class AskedPower {
  /** For overshoot, noise, and the rounding of an adopted setpoint; per unit. */
  private static final double TOLERANCE = 0.1;

  private record Passing(double value, long until) {}

  private final Map<String, Double> setpoints = new HashMap<>();
  private final Deque<Passing> passing = new ArrayDeque<>();
  private double reached;

  /** Takes a setpoint that a runtime has accepted; the one before may act until this time. */
  void ask(String runtime, double setpoint, long until) {
    withdraw(runtime, until);
    setpoints.put(runtime, setpoint);
  }

  /** Notes that a runtime's setpoint is void, but for moves that are under way until this time. */
  void withdraw(String runtime, long until) {
    Double before = setpoints.remove(runtime);
    if (before != null) {
      passing.add(new Passing(before, until));
    }
  }

  /** Takes a power that is not of the runtimes' making. A claim may rest on it until this time. */
  void follow(double power, long until) {
    if (Math.abs(power - reached) > TOLERANCE / 10) {
      passing.add(new Passing(reached, until));
      reached = power;
    }
  }

  boolean allows(double power, long now) {
    if (Math.abs(power - reached) < TOLERANCE / 10) {
      return true;
    }
    while (!passing.isEmpty() && passing.element().until() < now) {
      passing.remove();
    }
    double low = reached;
    double high = reached;
    for (double setpoint : setpoints.values()) {
      low = Math.min(low, setpoint);
      high = Math.max(high, setpoint);
    }
    for (Passing each : passing) {
      low = Math.min(low, each.value());
      high = Math.max(high, each.value());
    }
    reached = Math.max(low, Math.min(high, power));
    return Math.abs(power - reached) <= TOLERANCE;
  }
}
