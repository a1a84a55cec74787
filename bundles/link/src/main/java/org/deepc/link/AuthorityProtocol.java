package org.deepc.link;

import java.time.Duration;
import java.util.random.RandomGenerator;
import org.deepc.api.plant.PlantAuthority;

/**
 * Who has the plant. This state machine decides every write to it, from two tags alone: the flag
 * RemoteControl and the counter RemoteHeartbeat. It does no input or output, and is told the time
 * in nanoseconds. One thread uses it.
 *
 * <pre>
 * WATCHING → BIDDING → OFFERED → CLAIMED → CONFIRMING → IN_CHARGE → RELEASING → WATCHING
 * any state → RIVAL, LOCAL or BLOCKED → WATCHING
 * </pre>
 *
 * <p>A plant has no test-and-set, so bidding is Fischer's mutual exclusion: write a value of our
 * own, wait longer than a rival can take from its read to its write, and see whether it stands.
 */
public final class AuthorityProtocol {
  /** The claim of a controller that does not want the plant. */
  public static final long NO_CLAIM = 0;

  /** The states. */
  public enum State {
    /** We write nothing. */
    WATCHING(PlantAuthority.FREE),
    /** We have written a heartbeat, and wait to see whether anyone else does. */
    BIDDING(PlantAuthority.FREE),
    /** We have written the inputs. */
    OFFERED(PlantAuthority.FREE),
    /** We have set RemoteControl, and the plant does not show it yet. */
    CLAIMED(PlantAuthority.FREE),
    /** It does, but a plant in local control would clear it only in its next scan. */
    CONFIRMING(PlantAuthority.CLAIMED),
    /** The plant follows us. */
    IN_CHARGE(PlantAuthority.OURS),
    /** We are about to clear RemoteControl. */
    RELEASING(PlantAuthority.FREE),
    /** Someone else writes the heartbeat. We write nothing, not even to release. */
    RIVAL(PlantAuthority.RIVAL),
    /** The plant has cleared our claim. Only another claim can show whether it still would. */
    LOCAL(PlantAuthority.LOCAL),
    /** The plant has refused a write, or is not fit to be driven. */
    BLOCKED(PlantAuthority.BLOCKED);

    private final PlantAuthority authority;

    State(PlantAuthority authority) {
      this.authority = authority;
    }
  }

  /** What to write now. */
  public enum Write {
    /** Nothing. */
    NOTHING,
    /** The heartbeat alone. */
    HEARTBEAT,
    /** The inputs and the heartbeat. */
    MOVE,
    /** RemoteControl, with the heartbeat and the inputs that the plant has just accepted. */
    CLAIM,
    /** RemoteControl, cleared. */
    RELEASE
  }

  /** What was read is a ground for writing during so many periods. */
  private static final int FRESH_PERIODS = 3;

  private static final int BID_PERIODS = 5;
  private static final int SILENT_PERIODS = 10;

  /** A plant's watchdog waits longer than this. */
  private static final int WATCHDOG_PERIODS = 6;

  private static final Duration SLOWEST_SCAN = Duration.ofMillis(120);
  private static final Duration RETRY = Duration.ofSeconds(1);

  private final long period;
  private final long silence;
  private final RandomGenerator random;
  private final RemoteHeartbeat heartbeat;
  private State state = State.WATCHING;
  private State afterRelease = State.WATCHING;
  private long claim = NO_CLAIM;
  private boolean spent;
  private boolean hasRead;
  private boolean remote;
  private int count;
  private int bidsLeft;
  private long readAt;
  private long wroteAt;
  private long wroteBeforeAt;

  /** When the present state's wait ends. */
  private long until;

  private String obstacle = "";

  /**
   * Starts by watching.
   *
   * @param timeout how long a heartbeat may stand still; ten periods are the least that counts
   */
  public AuthorityProtocol(Duration period, Duration timeout, RandomGenerator random) {
    this.period = period.toNanos();
    this.random = random;
    silence = Math.max(timeout.toNanos(), SILENT_PERIODS * this.period);
    heartbeat = new RemoteHeartbeat(random);
  }

  /** Returns how long after it was asked for a reading is still fresh, in nanoseconds. */
  public static long freshFor(Duration period) {
    return FRESH_PERIODS * period.toNanos();
  }

  /** Starts on a new connection, whose heartbeat wraps at this value. No claim outlives one. */
  public void connected(int counterModulus) {
    enter(State.WATCHING, 0);
    heartbeat.restart(counterModulus);
    hasRead = false;
    obstacle = "";
  }

  /**
   * Takes the controller's wish: {@link #NO_CLAIM}, or a number that changes each time it asks
   * anew. A claim that has had the plant and lost it is {@link #isSpent spent}.
   */
  public void want(long wanted, long now) {
    if (wanted != claim) {
      giveUp(State.WATCHING, now);
      claim = wanted;
      spent = false;
    }
  }

  /** Returns whether a write is due that has to wait for a new read, as after a pause. */
  public boolean needsRead(long now) {
    return !isFresh(now) && (isWriting() || state == State.RELEASING);
  }

  /** Takes in a read that was sent at {@code askedAt}. The heartbeat may be NaN. */
  public void observe(boolean remoteControl, double remoteHeartbeat, long askedAt, long now) {
    if ((isWriting() || state == State.RELEASING) && askedAt - wroteAt > silence) {
      heartbeat.keepLatest();
    }
    boolean foreign = heartbeat.isForeign(remoteHeartbeat);
    remote = remoteControl;
    readAt = askedAt;
    if (!hasRead) {
      hasRead = true;
      // One read cannot tell a rival from a controller that has died.
      until = remote && !heartbeat.isOurs(remoteHeartbeat) ? now + silence : now;
    } else if (foreign) {
      if (isFollowed() && !remote) {
        dropped(now);
      }
      standBack(now);
    } else {
      advance(now);
    }
  }

  /**
   * Decides this cycle's write. Call {@link #written} or {@link #refused} once it is answered.
   *
   * @param informed whether the controller's move rests on a fresh and usable sample
   */
  public Write next(boolean informed, long now) {
    lapseIfSilent(now);
    if (state == State.RELEASING || !isFresh(now)) {
      return handBack(now);
    }
    return switch (state) {
      case WATCHING ->
          informed && isWanted() && readAt - until >= 0 ? openBidding(now) : Write.NOTHING;
      case BIDDING -> informed && readAt - until >= 0 ? bidOrOffer(now) : Write.NOTHING;
      case OFFERED -> informed && now - wroteAt <= FRESH_PERIODS * period ? claim(now) : withdraw();
      case CLAIMED -> beat(Write.HEARTBEAT, now);
      case CONFIRMING, IN_CHARGE -> beat(Write.MOVE, now);
      case RELEASING, RIVAL, LOCAL, BLOCKED -> Write.NOTHING;
    };
  }

  /** Decides the write while the controller makes no moves: a release at most. */
  public Write handBack(long now) {
    lapseIfSilent(now);
    // Nobody bids while our last heartbeat is recent, so even a slow link can hand back.
    if (state != State.RELEASING || !(isFresh(now) || now - wroteAt < silence)) {
      return Write.NOTHING;
    }
    enter(afterRelease, pauseIn(afterRelease, now));
    return Write.RELEASE;
  }

  /** Notes that the plant has accepted the last write. */
  public void written(long now) {
    if (isWriting() && now - wroteAt > silence) {
      // It may have arrived just now, and have covered a rival's heartbeat.
      enter(State.WATCHING, now + silence);
    } else if (state == State.BIDDING) {
      until = now + BID_PERIODS * period;
    }
  }

  /** Notes that the plant has refused this tag of the last write, and says why. */
  public void refused(PlantTag tag, String why, long now) {
    if (state == State.CLAIMED && tag == PlantTag.REMOTE_CONTROL) {
      toLocal(now);
      obstacle += " (" + why + ")";
    } else {
      block(why, now);
    }
  }

  /** Gives the plant up, or keeps from taking it for a while. */
  public void block(String why, long now) {
    if (state == State.RIVAL) {
      return;
    }
    obstacle = why;
    if (isWriting() || state == State.RELEASING) {
      giveUp(State.BLOCKED, now);
      afterRelease = State.BLOCKED;
    } else {
      enter(State.BLOCKED, pauseIn(State.BLOCKED, now));
    }
  }

  /** Returns the state. */
  public State state() {
    return state;
  }

  /** Returns the state as the controller needs it. */
  public PlantAuthority authority() {
    return state == State.RELEASING ? afterRelease.authority : state.authority;
  }

  /** Returns whether the plant shows our claim. */
  public boolean isFollowed() {
    return state == State.CONFIRMING || state == State.IN_CHARGE;
  }

  /** Returns whether the controller has to ask anew. So it cannot miss that it lost the plant. */
  public boolean isSpent() {
    return spent;
  }

  /** Returns the heartbeat of the write last decided. */
  public int heartbeat() {
    return count;
  }

  /** Returns what keeps us from the plant, or nothing. It stays from one attempt to the next. */
  public String obstacle() {
    return obstacle;
  }

  private void advance(long now) {
    boolean waited = readAt - until >= 0;
    if (isFollowed() && !remote) {
      dropped(now);
    } else if (state == State.CLAIMED && remote) {
      enter(State.CONFIRMING, readAt + Math.max(3 * period / 2, SLOWEST_SCAN.toNanos()));
    } else if (state == State.RELEASING && !remote) {
      enter(afterRelease, pauseIn(afterRelease, now));
    } else if (waited) {
      endWait(now);
    }
    lapseIfSilent(now);
  }

  private void endWait(long now) {
    switch (state) {
      case CLAIMED -> toLocal(now);
      case CONFIRMING -> {
        state = State.IN_CHARGE;
        obstacle = "";
      }
      case RIVAL -> {
        state = State.WATCHING;
        obstacle = "";
      }
      case LOCAL, BLOCKED -> state = State.WATCHING;
      case WATCHING -> obstacle = isWanted() ? obstacle : "";
      case BIDDING, OFFERED, IN_CHARGE, RELEASING -> {}
    }
  }

  private void standBack(long now) {
    // The random part keeps two controllers from bidding together again and again.
    long quietUntil = now + silence + random.nextLong(silence / 2);
    if (remote) {
      enter(State.RIVAL, quietUntil);
      obstacle = "another controller has charge of it";
    } else if (state == State.LOCAL || state == State.BLOCKED) {
      until = until - quietUntil > 0 ? until : quietUntil;
    } else {
      enter(State.WATCHING, quietUntil);
    }
  }

  private void dropped(long now) {
    if (now - wroteBeforeAt > WATCHDOG_PERIODS * period) {
      enter(State.WATCHING, now);
    } else {
      toLocal(now);
    }
  }

  private void toLocal(long now) {
    enter(State.LOCAL, pauseIn(State.LOCAL, now));
    obstacle = "it is in local control: it holds RemoteControl false";
  }

  /** After such a gap in our own writes, a rival may rightly have taken the plant. */
  private void lapseIfSilent(long now) {
    if (isWriting() && now - wroteAt > silence) {
      giveUp(State.WATCHING, now);
    }
  }

  private void giveUp(State then, long now) {
    if (!isWriting()) {
      return;
    }
    // Also a claim that a dead controller has left: our heartbeats have fed its watchdog.
    boolean claimed = remote || state == State.CLAIMED;
    afterRelease = then;
    enter(claimed ? State.RELEASING : then, pauseIn(then, now));
  }

  private Write openBidding(long now) {
    heartbeat.startSeries();
    bidsLeft = heartbeat.drawsToTell();
    return bidOrOffer(now);
  }

  private Write bidOrOffer(long now) {
    if (bidsLeft > 0) {
      bidsLeft--;
      enter(State.BIDDING, now + BID_PERIODS * period);
      return beat(Write.HEARTBEAT, now);
    }
    state = State.OFFERED;
    return beat(Write.MOVE, now);
  }

  /** The inputs on offer have grown old, so they have to be offered again. */
  private Write withdraw() {
    state = State.BIDDING;
    return Write.NOTHING;
  }

  private Write claim(long now) {
    enter(State.CLAIMED, now + silence);
    return beat(Write.CLAIM, now);
  }

  private Write beat(Write write, long now) {
    count = state == State.IN_CHARGE ? heartbeat.next() : heartbeat.draw();
    wroteBeforeAt = wroteAt;
    wroteAt = now;
    return write;
  }

  private void enter(State next, long waitEnds) {
    spent |= isFollowed();
    state = next;
    until = waitEnds;
  }

  private static long pauseIn(State state, long now) {
    return state == State.WATCHING ? now : now + RETRY.toNanos();
  }

  private boolean isWanted() {
    return claim != NO_CLAIM && !spent;
  }

  private boolean isFresh(long now) {
    return hasRead && now - readAt <= FRESH_PERIODS * period;
  }

  private boolean isWriting() {
    return isFollowed()
        || state == State.BIDDING
        || state == State.OFFERED
        || state == State.CLAIMED;
  }
}
