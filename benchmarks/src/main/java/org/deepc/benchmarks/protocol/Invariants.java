package org.deepc.benchmarks.protocol;

import static org.deepc.api.plant.Converter.P;
import static org.deepc.api.plant.Converter.Q;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.deepc.api.operator.Cycle;
import org.deepc.api.operator.State;
import org.deepc.api.operator.Unit;
import org.deepc.api.operator.UnitStatus;
import org.deepc.benchmarks.protocol.Violation.Of;

/** Judges a schedule from outside: by what reaches the plant, and by what operators are shown. */
final class Invariants {
  /** A write that was longer under way is beyond the reach of the runtime that sent it. */
  private static final int OVERDUE_PERIODS = 2;

  private static final int FRESH_PERIODS = 3;

  /** A sample's age, and the lost ones that are ridden through. */
  private static final int PERIODS_TO_NOTICE = 10;

  private static final int STATUS_EVERY = 25;
  private static final double OUT_OF_STEP = Math.toRadians(45);

  private final World world;
  private final AskedPower p = new AskedPower();
  private final AskedPower q = new AskedPower();
  private final Map<Double, Long> measuredAt = new HashMap<>();
  private final Map<String, Integer> cyclesUnfollowed = new HashMap<>();
  private final Map<String, String> shown = new HashMap<>();
  private final Map<String, Boolean> hadAuthority = new HashMap<>();
  private final Map<String, Cycle> cycles = new HashMap<>();
  private String driver = "";
  private long drivenAt;
  private long overdueAt = -World.SECOND;
  private long disturbedAt;
  private boolean remote;
  private int handovers;
  private int overdueWrites;

  Invariants(World world) {
    this.world = world;
  }

  /** Takes a write that drives the plant or hands it back, as it reaches the plant. */
  void arrived(String runtime, long sentAt, boolean handsBack) {
    long now = world.now();
    if (now - sentAt > OVERDUE_PERIODS * world.period) {
      overdueAt = now;
      overdueWrites++;
      world.note("a write of " + runtime + " arrives after " + World.millis(now - sentAt));
    } else if (!runtime.equals(driver)
        && !driver.isEmpty()
        && overdueAt != drivenAt
        && now - drivenAt < world.timeout()) {
      throw new Violation(
          Of.ONE_WRITER, runtime + " writes " + World.millis(now - drivenAt) + " after " + driver);
    }
    driver = handsBack ? "" : runtime;
    drivenAt = now;
  }

  /** Takes a value of P as the plant serves it. Its noise makes it unique. */
  void measured(double value) {
    measuredAt.put(value, world.now());
  }

  /** Takes setpoints that a runtime has accepted. */
  void commanded(String runtime, Unit unit, double p0, double q0) {
    look(runtime, unit.status());
    p.ask(runtime, p0, settled());
    q.ask(runtime, q0, settled());
  }

  /** Notes that a runtime has lost the plant, or has ended. */
  void ended(String runtime) {
    p.withdraw(runtime, settled());
    q.withdraw(runtime, settled());
    hadAuthority.put(runtime, false);
  }

  void disturbed() {
    disturbedAt = world.now();
  }

  /** Looks at a unit after each of its cycles. */
  void cycled(String runtime, Unit unit) {
    State stateBefore = cycle(runtime).state;
    boolean regulatedBefore = !Double.isNaN(cycle(runtime).inputs[0]);
    Cycle cycle = cycle(runtime);
    unit.cycles().read(unit.cycles().next() - 1, cycle);
    boolean regulated = !Double.isNaN(cycle.inputs[0]);
    // The whole status costs more than a cycle does.
    if (cycle.state != stateBefore
        || regulated != regulatedBefore
        || unit.cycles().next() % STATUS_EVERY == 0) {
      look(runtime, unit.status());
    }
    boolean regulates = regulated || Boolean.TRUE.equals(hadAuthority.get(runtime));
    boolean unfollowed = regulates && !(remote && driver.equals(runtime));
    int streak = unfollowed ? cyclesUnfollowed.getOrDefault(runtime, 0) + 1 : 0;
    cyclesUnfollowed.put(runtime, streak);
    if (streak > PERIODS_TO_NOTICE) {
      throw new Violation(Of.NO_WIND_UP, runtime + " regulates a plant that does not follow it");
    }
    long age = world.now() - measuredAt.getOrDefault(cycle.outputs[P], Long.MIN_VALUE / 2);
    if (cycle.quality.isUsable() && age > FRESH_PERIODS * world.period) {
      throw new Violation(
          Of.NOTHING_STALE, runtime + " shows a P that is " + World.millis(age) + " old");
    }
  }

  private void look(String runtime, UnitStatus status) {
    boolean inCharge = status.authority().inCharge();
    String face =
        status.state().label()
            + (inCharge ? ", in charge. " : ". ")
            + status.diagnostics().faultReason();
    if (!face.equals(shown.put(runtime, face))) {
      world.note(runtime + ": " + face);
    }
    boolean before = Boolean.TRUE.equals(hadAuthority.put(runtime, inCharge));
    handovers += inCharge && !before ? 1 : 0;
    if (before && !inCharge) {
      ended(runtime);
    }
  }

  private Cycle cycle(String runtime) {
    return cycles.computeIfAbsent(runtime, name -> new Cycle());
  }

  /** Looks at the plant after every step. */
  void check(Site site) {
    long now = world.now();
    remote = site.isRemote();
    if (!remote || now - overdueAt < world.timeout()) {
      p.follow(site.power(P), settled());
      q.follow(site.power(Q), settled());
    } else if (!p.allows(site.power(P), now) || !q.allows(site.power(Q), now)) {
      throw new Violation(
          Of.NO_POWER_UNASKED,
          String.format(Locale.ROOT, "P = %.2f and Q = %.2f", site.power(P), site.power(Q)));
    }
    if (remote && now - Math.max(drivenAt, disturbedAt) > site.watchdog() + 2 * world.timeout()) {
      throw new Violation(Of.A_WORKING_CONTROLLER, "the plant waits for moves that do not come");
    }
    if (Math.abs(site.angle()) > OUT_OF_STEP) {
      throw new Violation(Of.A_WORKING_CONTROLLER, "the frame is out of step");
    }
  }

  /** Returns how often a runtime has come to be in charge. */
  int handovers() {
    return handovers;
  }

  int overdueWrites() {
    return overdueWrites;
  }

  private long settled() {
    return world.now() + PERIODS_TO_NOTICE * world.period;
  }
}
