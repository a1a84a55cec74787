package org.deepc.link;

import java.time.Duration;
import java.util.List;
import org.deepc.api.plant.Quality;

/** Judges the measurements of one session: are they good, plausible and alive? */
final class SampleCheck {
  private static final List<PlantTag> NEEDED =
      List.of(PlantTag.VQ, PlantTag.P, PlantTag.Q, PlantTag.HEARTBEAT, PlantTag.REMOTE_CONTROL);

  private final long timeoutNanos;
  private final Pulse pulse;
  private final ResponseWatch response;
  private String problem = "";
  private String flaw = "";
  private long flawUntil;

  SampleCheck(Duration timeout) {
    timeoutNanos = timeout.toNanos();
    pulse = new Pulse(timeout);
    response = new ResponseWatch(timeout);
  }

  /** Notes a move that the plant should follow. */
  void moved(double[] inputs) {
    response.moved(inputs);
  }

  /** Takes in a read; {@code followed} tells whether the plant was running on our inputs. */
  Quality judge(TagValues values, boolean followed, long now) {
    findFlaw(values, now);
    if (!flaw.isEmpty()) {
      return verdict(Quality.BAD, flaw);
    }
    pulse.observe(values.get(PlantTag.HEARTBEAT), now);
    if (pulse.standsStill()) {
      return verdict(Quality.FROZEN, "its heartbeat stands still");
    }
    if (!pulse.hasBeaten()) {
      return verdict(Quality.DISCONNECTED, "waiting for its heartbeat");
    }
    if (!followed) {
      response.local();
    }
    return response.isStuck(values.get(PlantTag.OUTPUTS), now)
        ? verdict(Quality.FROZEN, "its outputs stand still although its inputs have moved")
        : verdict(Quality.GOOD, "");
  }

  /** Returns why the last read cannot be used. */
  String problem() {
    return problem;
  }

  // A flaw outlasts its sample, so that a flickering one cannot pass control to and fro.
  private void findFlaw(TagValues values, long now) {
    for (PlantTag tag : NEEDED) {
      double value = values.get(tag);
      boolean absurd = tag.isAnalogue() && Math.abs(value) >= Plausibility.LARGEST_OUTPUT;
      if (absurd || Double.isNaN(value)) {
        flaw = absurd ? Plausibility.outOfRange(tag, value) : values.flaw(tag);
        flawUntil = now + timeoutNanos;
        return;
      }
    }
    if (now - flawUntil >= 0) {
      flaw = "";
    }
  }

  private Quality verdict(Quality quality, String why) {
    problem = why;
    return quality;
  }
}
