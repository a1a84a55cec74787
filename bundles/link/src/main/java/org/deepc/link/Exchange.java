package org.deepc.link;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.link.AuthorityProtocol.Write;
import org.deepc.link.MoveSlot.Move;
import org.deepc.link.Session.Refusal;

/** What one session's requests hold: the values of each write, and the meaning of each answer. */
final class Exchange {
  private static final double[] UNKNOWN_INPUTS = {Double.NaN, Double.NaN, Double.NaN};

  private final LinkRules rules;
  private final AuthorityProtocol authority;
  private final Map<PlantTag, TagType> types;
  private final SampleCheck check;
  private final Punctuality punctuality;
  private final double[] offered = new double[Converter.INPUTS];
  private int slowWrites;

  Exchange(LinkRules rules, AuthorityProtocol authority, Map<PlantTag, TagType> types) {
    this.rules = rules;
    this.authority = authority;
    this.types = types;
    check = new SampleCheck(rules.timeout());
    punctuality = new Punctuality(rules.period());
    authority.connected(type(PlantTag.REMOTE_HEARTBEAT).counterModulus());
  }

  /** Returns the values to write, in the order of the tags; none if nothing is to be written. */
  Map<PlantTag, Double> compose(Write write, Move move, long now) {
    Map<PlantTag, Double> values = new EnumMap<>(PlantTag.class);
    if (write == Write.MOVE) {
      if (!fits(move.inputs, now)) {
        return compose(authority.handBack(now), move, now);
      }
      System.arraycopy(move.inputs, 0, offered, 0, offered.length);
    }
    if (write == Write.MOVE || write == Write.CLAIM) {
      // Repeated with the claim, for a plant that clears its input tags under local control.
      for (int input = 0; input < offered.length; input++) {
        values.put(PlantTag.INPUTS.get(input), offered[input]);
      }
      check.moved(offered);
    }
    if (write == Write.CLAIM || write == Write.RELEASE) {
      values.put(PlantTag.REMOTE_CONTROL, write == Write.CLAIM ? 1.0 : 0.0);
    }
    if (write != Write.NOTHING && write != Write.RELEASE) {
      values.put(PlantTag.REMOTE_HEARTBEAT, (double) authority.heartbeat());
    }
    return values;
  }

  /** Takes in the answer to a write, and the round trip that it makes with a read. */
  void written(Optional<Refusal> refusal, Duration roundTrip, long now) {
    // A plant that is only watched shows how quickly it reads, but not how quickly it writes.
    slowWrites = roundTrip.compareTo(rules.period()) > 0 ? slowWrites + 1 : 0;
    if (refusal.isPresent()) {
      PlantTag tag = refusal.get().tag();
      String remedy = type(tag).writable() ? "" : "; allow writing there, or set link.user";
      authority.refused(
          tag, "it refused a write of " + tag + " with " + refusal.get().reason() + remedy, now);
    } else if (slowWrites > 1 && authority.state() == AuthorityProtocol.State.OFFERED) {
      authority.block(RoundTrips.tooLong(roundTrip, rules.period()), now);
    } else {
      authority.written(now);
    }
  }

  /** Notes that a cycle's move has been dealt with, and when the next cycle is due. */
  void moveSent(long now, long nextDue) {
    punctuality.written(now, nextDue);
  }

  /** Takes in the answer to a read that followed the move with this number. */
  Reading read(TagValues values, InputLimits limits, long cycle, long askedAt, long now) {
    double remote = values.get(PlantTag.REMOTE_CONTROL);
    if (!Double.isNaN(remote)) {
      authority.observe(remote != 0, values.get(PlantTag.REMOTE_HEARTBEAT), askedAt, now);
    }
    Quality quality = check.judge(values, authority.isFollowed(), now);
    if (!quality.isUsable()) {
      return Reading.unusable(quality, check.problem());
    }
    if (!authority.isFollowed()) {
      limits
          .misfit(types)
          .or(() -> rules.readBack() ? Plausibility.ofReadBack(values) : Optional.empty())
          .ifPresent(why -> authority.block(why, now));
    }
    boolean shown = rules.readBack() && !Plausibility.showsCurrentsNotInForce(values);
    double vd = values.get(PlantTag.VD);
    return new Reading(
        cycle,
        askedAt,
        cycle != Reading.NO_CYCLE && punctuality.isMistimed(now),
        quality,
        authority.authority(),
        authority.isSpent(),
        values.get(PlantTag.OUTPUTS),
        Math.abs(vd) < Plausibility.LARGEST_VOLTAGE ? vd : Double.NaN,
        shown ? values.get(PlantTag.INPUTS) : UNKNOWN_INPUTS,
        authority.obstacle());
  }

  /** A limit can be raised while the plant follows. What is sent is never quietly clamped. */
  private boolean fits(double[] inputs, long now) {
    for (int input = 0; input < inputs.length; input++) {
      PlantTag tag = PlantTag.INPUTS.get(input);
      if (!type(tag).holds(inputs[input])) {
        authority.block(Plausibility.cannotHold(tag, type(tag), inputs[input]), now);
        return false;
      }
    }
    return true;
  }

  private TagType type(PlantTag tag) {
    return Objects.requireNonNull(types.get(tag));
  }
}
