package org.deepc.supervisor.onboard;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.deepc.api.config.Durations;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.CycleStatus;
import org.deepc.api.operator.State;
import org.deepc.supervisor.cycle.Loop.LoggedTrip;
import org.deepc.supervisor.cycle.MirroredLog;
import org.deepc.supervisor.cycle.Take;
import org.deepc.supervisor.settings.AfterSilence;
import org.jspecify.annotations.Nullable;

/**
 * What a runtime knows of its device, and what it asks next. All that it knows is in the last
 * reply, so a new runtime knows as much as the old one did. Times are nanoseconds.
 */
final class Conversation {
  /** The fields that keep their last values while the device is out of reach. */
  private static final Pattern LASTING =
      Pattern.compile("power\\..*|health\\.(cycles|overruns|missedSamples)");

  private final Duration period;
  private final int runtime;
  private final Clock clock;
  private final Consumer<Take> onRecording;
  private final Orders orders;
  private final LawDelivery law;
  private final MirroredLog mirror;
  private final IncidentWatch incidents;
  private final Allowance allowance = new Allowance();
  private @Nullable RemoteRecording recording;
  private @Nullable Reply last;
  private boolean inTouch;
  private Action asked = new Action.Poll();
  private long askedAt;
  private long freshAt;
  private long obeyedAt;
  private long rowsInRow;

  Conversation(
      Duration period,
      int runtime,
      Clock clock,
      Orders orders,
      LawDelivery law,
      Consumer<Take> onRecording) {
    this.period = period;
    this.runtime = runtime;
    this.clock = clock;
    this.orders = orders;
    this.law = law;
    this.onRecording = onRecording;
    mirror = new MirroredLog(period, clock);
    incidents = new IncidentWatch(mirror);
  }

  MirroredLog mirror() {
    return mirror;
  }

  /** Returns the last reply, unless it is too old to go by. */
  Optional<Reply> device(long now) {
    if (inTouch && now - freshAt > DeviceAuthority.TERM.toNanos()) {
      lose();
    }
    return inTouch ? Optional.ofNullable(last) : Optional.empty();
  }

  /** Returns whether the device obeys this runtime, and cannot have turned to another yet. */
  boolean holds(long now) {
    return device(now)
            .filter(device -> device.authority().holder() == Reply.AuthorityHolder.YOU)
            .isPresent()
        && now - obeyedAt <= DeviceAuthority.TERM.toNanos();
  }

  /** Returns the cycle's status as operators are to see it. */
  CycleStatus status(long now) {
    CycleStatus cycle = last == null ? CycleStatus.UNKNOWN : last.cycle();
    Map<String, Object> values = CycleStatus.FIELDS.values(cycle);
    if (device(now).isEmpty()) {
      Map<String, Object> unknown = CycleStatus.FIELDS.values(CycleStatus.UNKNOWN);
      unknown.keySet().removeIf(LASTING.asMatchPredicate());
      values.putAll(unknown);
    } else if (isComingUp() && cycle.state() == State.PLL) {
      values.put("state", State.COLLECTING);
    }
    values.put("trips.count", incidents.trips().count());
    values.put("trips.lastCycle", incidents.trips().lastCycle());
    values.put("trips.lastCause", incidents.trips().lastCause());
    values.put("faults.count", incidents.faults().count());
    values.put("faults.lastCycle", incidents.faults().lastCycle());
    return CycleStatus.FIELDS.build(values);
  }

  Optional<LoggedTrip> takePastTrip() {
    return incidents.takePastTrip();
  }

  /** Gives up a recording that the device has finished, and returns whether there was one. */
  boolean abortFetching() {
    boolean comingUp = isComingUp();
    if (comingUp && recording != null) {
      recording.abort();
    }
    return comingUp;
  }

  boolean isUrgent(boolean claims, long now) {
    return device(now)
        .filter(
            device ->
                orders.areWaiting()
                    || transfer(device, claims).isPresent()
                    || (claims
                        && !holds(now)
                        && device.authority().holder() != Reply.AuthorityHolder.ANOTHER))
        .isPresent();
  }

  byte[] request(boolean claims, AfterSilence afterSilence, Duration silence, long now) {
    Optional<Reply> device = device(now);
    Optional<Action> transfer = device.flatMap(known -> transfer(known, claims));
    // Orders and transfers take turns, so that neither can starve the other.
    boolean ordered = asked instanceof Action.Execute || asked instanceof Action.SetPower;
    asked =
        transfer
            .filter(piece -> ordered)
            .or(() -> orders.next(now))
            .or(() -> transfer)
            .orElseGet(Action.Poll::new);
    askedAt = now;
    if (!claims || asked.equals(new Action.Execute(Command.RELEASE_PLANT))) {
      // Another runtime may have the device before the reply is back.
      obeyedAt = now - DeviceAuthority.TERM.toNanos() - 1;
    }
    return new Request(
            runtime,
            // Nothing is claimed unseen: the device might run at another period.
            claims && last != null,
            last == null ? 0 : last.authority().turn(),
            last == null ? -1 : last.cycles(),
            afterSilence,
            (int) silence.toMillis(),
            allowance.rows(),
            asked)
        .write();
  }

  /** Takes a reply, or throws {@link IllegalArgumentException} with what is wrong with it. */
  void reply(byte[] message, long now) {
    Reply device = read(message);
    Reply before = last != null && last.boot() == device.boot() ? last : null;
    if (before == null && inTouch) {
      lose();
    }
    if (before == null || device.cycles() != before.cycles()) {
      freshAt = askedAt;
    }
    if (device.result().verdict() != Reply.Verdict.IGNORED) {
      obeyedAt = askedAt;
    }
    last = device;
    inTouch = true;
    allowance.exchanged(now - askedAt, message.length);
    int added = mirror.append(device.latest(), device.cycles());
    boolean follows = before != null && device.cycles() - before.cycles() == added;
    rowsInRow = added + (follows ? rowsInRow : 0);
    incidents.see(asked, before, device, rowsInRow);
    followRecording(before, device);
    law.see(asked, device, now);
    orders.answered(device.result());
  }

  /** Notes that the device is out of reach. */
  void lose() {
    inTouch = false;
    rowsInRow = 0;
    allowance.startAgain();
    mirror.appendSilence();
    orders.giveUp();
    law.lost();
  }

  private Reply read(byte[] message) {
    Reply device;
    try {
      device = Reply.read(message);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("its reply cannot be read: " + e.getMessage(), e);
    }
    if (!device.period().equals(period)) {
      last = null;
      throw new IllegalArgumentException(
          "its cycle runs every %s, and not every %s; set period to that"
              .formatted(Durations.format(device.period()), Durations.format(period)));
    }
    return device;
  }

  private Optional<Action> transfer(Reply device, boolean claims) {
    if (claims && device.authority().holder() == Reply.AuthorityHolder.YOU && law.isDue(device)) {
      return Optional.of(law.nextPiece(device, allowance.bytes()));
    }
    if (recording != null && recording.isComingUp()) {
      return Optional.of(recording.nextFetch());
    }
    return incidents.isFetching() ? Optional.of(incidents.nextFetch()) : Optional.empty();
  }

  private void followRecording(@Nullable Reply before, Reply device) {
    if (recording != null) {
      recording.see(asked, device);
    }
    DeviceStatus.Recorded latest = device.recording();
    boolean isNew =
        before == null ? latest.ending() == null : latest.number() != before.recording().number();
    if (isNew && latest.number() > 0) {
      RemoteRecording armed = new RemoteRecording(device, clock.instant());
      armed.see(new Action.Poll(), device);
      recording = armed;
      onRecording.accept(armed);
    }
  }

  private boolean isComingUp() {
    return recording != null && recording.isComingUp();
  }
}
