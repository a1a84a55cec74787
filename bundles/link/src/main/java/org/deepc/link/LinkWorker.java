package org.deepc.link;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.deepc.api.config.Durations;
import org.deepc.api.plant.Quality;
import org.deepc.common.Text;
import org.deepc.link.AuthorityProtocol.Write;
import org.deepc.link.LinkException.Kind;
import org.deepc.link.MoveSlot.Move;
import org.deepc.link.Session.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * When a link's requests are sent. It writes each move at once, and reads a fixed time before the
 * next cycle is due, so that the loop's delay is the same in every cycle and in every session.
 */
final class LinkWorker implements Worker {
  private static final Logger LOG = LoggerFactory.getLogger(LinkWorker.class);
  private static final Duration IDLE_POLL = Duration.ofMillis(250);
  private static final Duration LONGEST_WARM_UP = Duration.ofMillis(250);
  private static final int WARM_UP_READS = 200;

  /** A step that may be waiting. It returns what follows it, or null while it has to wait. */
  @FunctionalInterface
  private interface Step {
    @Nullable Step run(long now) throws LinkException, InterruptedException;
  }

  /** What follows an answer. */
  @FunctionalInterface
  private interface Then<T> {
    Step run(T answer, long sentAt, long now);
  }

  private final LinkRules rules;
  private final Transport transport;
  private final MoveSlot moves;
  private final LongSupplier nanoTime;
  private final Runnable wake;
  private final AuthorityProtocol authority;
  private final Backoff backoff = new Backoff();
  private final RoundTrips roundTrips = new RoundTrips();
  private final Move move = new Move();
  private Step step = this::connect;
  private @Nullable Session open;
  private long wakeAt;
  private boolean stopped;
  private String logged = "";
  private volatile InputLimits limits = InputLimits.NONE;
  private volatile Reading latest = Reading.unusable(Quality.DISCONNECTED, "connecting");
  private volatile boolean stopping;

  LinkWorker(
      LinkRules rules,
      Transport transport,
      MoveSlot moves,
      LongSupplier nanoTime,
      RandomGenerator random,
      Runnable wake) {
    this.rules = rules;
    this.transport = transport;
    this.moves = moves;
    this.nanoTime = nanoTime;
    this.wake = wake;
    authority = new AuthorityProtocol(rules.period(), rules.timeout(), random);
  }

  Reading latest() {
    return latest;
  }

  Duration roundTrip() {
    return roundTrips.median();
  }

  void expect(InputLimits inputs) {
    limits = inputs;
  }

  @Override
  public long work() throws InterruptedException {
    while (!stopped) {
      long now = nanoTime.getAsLong();
      try {
        Step next = step.run(now);
        if (next == null) {
          return wakeAt - now;
        }
        step = next;
      } catch (LinkException e) {
        step = lose(e.kind(), String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        // Whatever a plant's odd answer does to the transport, the link has to try again.
        step = lose(Kind.UNREACHABLE, e.toString());
      }
    }
    return Long.MAX_VALUE;
  }

  @Override
  public void stop() {
    stopping = true;
  }

  @Override
  public boolean isStopped() {
    return stopped;
  }

  @Override
  public void abandon() {
    stopped = true;
    latest = Reading.unusable(Quality.DISCONNECTED, "the link is closed");
    hangUp();
  }

  private Step connect(long now) throws LinkException, InterruptedException {
    if (stopping) {
      abandon();
      return step;
    }
    Session session = transport.connect();
    open = session;
    backoff.connected();
    Serving serving = new Serving(session);
    return serving.warmUp(WARM_UP_READS, nanoTime.getAsLong() + LONGEST_WARM_UP.toNanos());
  }

  private Step lose(Kind kind, String why) {
    Duration pause = backoff.after(kind);
    // The plant chooses some of these words.
    String problem = Text.printable(why);
    if (kind == Kind.LOGIN_REFUSED) {
      problem +=
          "; the next try is after " + pause.toSeconds() + " s, or after an edit of a link key";
    }
    latest = Reading.unusable(Quality.DISCONNECTED, problem);
    if (!problem.equals(logged) && !stopping) {
      LOG.warn("No link to the plant: {}", rules.locate(problem));
      logged = problem;
    }
    hangUp();
    long end = nanoTime.getAsLong() + pause.toNanos();
    return now -> waits(end, now) ? null : this::connect;
  }

  private void hangUp() {
    Session session = open;
    open = null;
    if (session != null) {
      session.close();
    }
  }

  private boolean waits(long end, long now) {
    wakeAt = end;
    return end - now > 0 && !stopping;
  }

  private <T> Step await(Request<T> request, Then<T> then) {
    return now -> {
      wakeAt = request.deadline();
      return request.isOver(now) ? then.run(request.answer(), request.sentAt(), now) : null;
    };
  }

  /** The steps of one session. */
  private final class Serving {
    private final Session session;
    private final Exchange exchange;
    private final CyclePhase phase = new CyclePhase(rules.period());
    private long readNanos;

    /** Of the write since the last read; -1 without one. */
    private long writeNanos = -1;

    Serving(Session session) {
      this.session = session;
      exchange = new Exchange(rules, authority, session.types());
    }

    // The first requests load classes and run interpreted, and would miss their cycles.
    Step warmUp(int reads, long end) {
      return now -> {
        if (reads > 0 && waits(end, now)) {
          return read(Reading.NO_CYCLE, warmUp(reads - 1, end), now);
        }
        LOG.info(
            "Linked to the plant at {} every {}", rules.url(), Durations.format(rules.period()));
        logged = "";
        return idle(now);
      };
    }

    private Step idle(long since) {
      return now -> {
        if (stopping) {
          authority.want(AuthorityProtocol.NO_CLAIM, now);
          return afterFreshRead(this::sayGoodbye, now);
        }
        if (hasNewMove()) {
          moves.copyTo(move);
          authority.want(move.claim, now);
          return afterFreshRead(this::sendMove, now);
        }
        return waits(since + IDLE_POLL.toNanos(), now)
            ? null
            : read(
                Reading.NO_CYCLE, then -> write(authority.handBack(then), this::idle, then), now);
      };
    }

    private Step afterFreshRead(Step next, long now) {
      return authority.needsRead(now) ? read(Reading.NO_CYCLE, next, now) : next;
    }

    private Step sendMove(long now) {
      long nextDue = phase.nextAfter(move.nanos);
      long readAt = nextDue - rules.readAhead().toNanos();
      boolean informed =
          latest.quality().isUsable()
              && now - move.sampledAt <= AuthorityProtocol.freshFor(rules.period());
      Write write = authority.next(informed, now);
      // The sample after a move that was held back must not pass for that move's result.
      long cycle = authority.isFollowed() && write != Write.MOVE ? Reading.NO_CYCLE : move.cycle;
      // Even when the next move is waiting: a link that is always behind still has to be judged.
      Step reading =
          then -> waits(readAt, then) && !hasNewMove() ? null : read(cycle, this::idle, then);
      return write(
          write,
          then -> {
            exchange.moveSent(then, nextDue);
            return reading;
          },
          now);
    }

    private Step sayGoodbye(long now) {
      return write(authority.handBack(now), LinkWorker.this::connect, now);
    }

    private Step write(Write write, Step next, long now) {
      Map<PlantTag, Double> values = exchange.compose(write, move, now);
      if (values.isEmpty()) {
        return next;
      }
      Request<Optional<Refusal>> request = new Request<>(session.write(values), now, wake);
      return await(
          request,
          (refusal, sentAt, then) -> {
            writeNanos = then - sentAt;
            exchange.written(refusal, Duration.ofNanos(writeNanos + readNanos), then);
            return next;
          });
    }

    private Step read(long cycle, Step next, long now) {
      return await(
          new Request<>(session.read(), now, wake),
          (values, sentAt, then) -> {
            latest = exchange.read(values, limits, cycle, sentAt, then);
            readNanos = then - sentAt;
            roundTrips.add(readNanos + (writeNanos < 0 ? readNanos : writeNanos));
            writeNanos = -1;
            return next;
          });
    }

    private boolean hasNewMove() {
      return moves.cycle() != move.cycle;
    }
  }
}
