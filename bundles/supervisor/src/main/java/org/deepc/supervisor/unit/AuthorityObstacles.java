package org.deepc.supervisor.unit;

import java.util.Optional;
import org.deepc.supervisor.cycle.AuthorityRequest;
import org.deepc.supervisor.cycle.AuthorityState;
import org.deepc.supervisor.cycle.Loop;

/** Says in an operator's words who has the plant, and what that rules out. */
final class AuthorityObstacles {
  private static final String WATCHES_ONLY = "The unit only watches: authority.take is never.";

  private final Loop loop;

  AuthorityObstacles(Loop loop) {
    this.loop = loop;
  }

  /** Returns why nothing can take effect, if the cycle stands still. */
  Optional<String> toAnything() {
    return loop.standsStill()
        ? Optional.of("The control cycle stands still; the plant is left to its own PLL.")
        : Optional.empty();
  }

  Optional<String> toSetpoints() {
    return toAnything().or(() -> loop.takesSetpoints() ? Optional.empty() : toControl());
  }

  /** Returns why the unit is not in charge, if it is not. */
  Optional<String> toControl() {
    return loop.isInCharge() ? Optional.empty() : Optional.of(describe(loop.authorityState()));
  }

  Optional<String> toTakingCharge() {
    if (loop.authorityRequest().policy() == AuthorityRequest.Policy.NEVER) {
      return Optional.of(WATCHES_ONLY);
    }
    AuthorityState authorityState = loop.authorityState();
    if (loop.authorityRequest().isWanted()
        || authorityState == AuthorityState.OUT_OF_REACH
        || authorityState.isDenied()) {
      return toControl().or(() -> Optional.of("The unit is in charge already."));
    }
    return Optional.empty();
  }

  Optional<String> toReleasing() {
    return loop.authorityRequest().isWanted()
        ? Optional.empty()
        : Optional.of("The plant is released already.");
  }

  /** A unit that wants its plant must have it first, or the next cycle would trip it again. */
  Optional<String> toResetting() {
    return loop.authorityRequest().isWanted()
            || loop.authorityState() == AuthorityState.OUT_OF_REACH
        ? toControl()
        : Optional.empty();
  }

  /** Returns the alarm's text, if the unit is kept from a plant that it should have. */
  Optional<String> alarm() {
    AuthorityState authorityState = loop.authorityState();
    // A unit on command stops asking once it is refused, and should still say why.
    boolean asked =
        loop.authorityRequest().isWanted()
            || (authorityState != AuthorityState.RIVAL
                && loop.authorityRequest().policy() == AuthorityRequest.Policy.ON_COMMAND);
    return authorityState.isDenied() && asked
        ? Optional.of(describe(authorityState))
        : Optional.empty();
  }

  private String describe(AuthorityState authorityState) {
    return switch (authorityState) {
      case OUT_OF_REACH -> "The plant gives no usable samples (" + detail() + ").";
      case LOCAL -> "The plant is in local control: it holds RemoteControl false.";
      case RIVAL -> "Another controller has charge of the plant.";
      case BLOCKED -> "The plant cannot be driven (" + detail() + ").";
      case IN_CHARGE, WATCHING, TAKING, RETURNING -> whileFree();
    };
  }

  private String whileFree() {
    if (loop.authorityRequest().isWanted()) {
      return "The unit is still taking charge (" + detail() + ").";
    }
    return loop.authorityRequest().policy() == AuthorityRequest.Policy.NEVER
        ? WATCHES_ONLY
        : "The plant is released to its own PLL. Take charge first.";
  }

  private String detail() {
    return loop.link().detail();
  }
}
