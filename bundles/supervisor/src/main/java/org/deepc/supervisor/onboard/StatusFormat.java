package org.deepc.supervisor.onboard;

import java.nio.ByteBuffer;
import java.util.List;
import org.deepc.api.operator.State;
import org.deepc.supervisor.cycle.CycleStatus;
import org.deepc.supervisor.cycle.CycleStatus.Health;
import org.deepc.supervisor.cycle.CycleStatus.Incidents;
import org.deepc.supervisor.cycle.CycleStatus.Plan;
import org.deepc.supervisor.cycle.CycleStatus.Power;
import org.deepc.supervisor.cycle.RideThrough.Phase;

/** A cycle's status within a {@link Reply}. */
final class StatusFormat {
  private static final List<Phase> PHASES =
      List.of(Phase.OFF, Phase.UNMEASURED, Phase.WAITING, Phase.ARMED, Phase.FAULT, Phase.RECOVERY);

  private StatusFormat() {}

  static void write(CycleStatus status, ByteBuffer out) {
    Power power = status.power();
    Plan plan = status.plan();
    Health health = status.health();
    out.putInt(status.state().code());
    Frame.putFlags(
        out,
        status.locked(),
        power.expired(),
        power.withheld(),
        plan.made(),
        plan.limitsSoftened(),
        health.limitHeld());
    out.putFloat((float) power.p0()).putFloat((float) power.q0());
    out.putFloat((float) plan.predictionError()).putInt(plan.activeConstraints());
    plan.move().forEach(input -> out.putFloat(input.floatValue()));
    write(status.trips(), out);
    out.putInt(PHASES.indexOf(status.rideThrough()));
    write(status.faults(), out);
    out.putLong(health.cycles()).putLong(health.overruns()).putLong(health.missedSamples());
    out.putFloat((float) health.lateShare()).putFloat((float) health.stepMicrosP99());
  }

  static CycleStatus read(ByteBuffer in) {
    State state = Frame.choice(in.getInt(), Frame.STATES);
    int flags = in.getInt();
    return new CycleStatus(
        state,
        Frame.isSet(flags, 0),
        new Power(Frame.typed(in), Frame.typed(in), Frame.isSet(flags, 1), Frame.isSet(flags, 2)),
        new Plan(
            Frame.isSet(flags, 3),
            in.getFloat(),
            in.getInt(),
            Frame.isSet(flags, 4),
            List.of((double) in.getFloat(), (double) in.getFloat(), (double) in.getFloat())),
        incidents(in),
        Frame.choice(in.getInt(), PHASES),
        incidents(in),
        new Health(
            in.getLong(),
            in.getLong(),
            in.getLong(),
            in.getFloat(),
            in.getFloat(),
            Frame.isSet(flags, 5)));
  }

  private static void write(Incidents incidents, ByteBuffer out) {
    Frame.putText(
        out.putInt((int) incidents.count()).putLong(incidents.lastCycle()), incidents.lastCause());
  }

  private static Incidents incidents(ByteBuffer in) {
    return new Incidents(Integer.toUnsignedLong(in.getInt()), in.getLong(), Frame.text(in));
  }
}
