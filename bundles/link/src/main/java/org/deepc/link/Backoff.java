package org.deepc.link;

import java.time.Duration;

/** How long to wait before connecting again. Many plants lock an account after a few bad logins. */
public final class Backoff {
  private static final Duration UNREACHABLE = Duration.ofMillis(300);
  private static final Duration MISMATCH = Duration.ofSeconds(2);
  private static final Duration FIRST_LOGIN_PAUSE = Duration.ofSeconds(10);
  private static final Duration LONGEST_LOGIN_PAUSE = Duration.ofMinutes(10);
  private static final int GROWTH = 3;

  private Duration loginPause = FIRST_LOGIN_PAUSE;

  /** Returns the pause after a failure. */
  public Duration after(LinkException.Kind failure) {
    return switch (failure) {
      case UNREACHABLE -> UNREACHABLE;
      case MISMATCH -> MISMATCH;
      case LOGIN_REFUSED -> {
        Duration pause = loginPause;
        Duration longer = pause.multipliedBy(GROWTH);
        loginPause = longer.compareTo(LONGEST_LOGIN_PAUSE) < 0 ? longer : LONGEST_LOGIN_PAUSE;
        yield pause;
      }
    };
  }

  /** Starts afresh after a login that worked. */
  public void connected() {
    loginPause = FIRST_LOGIN_PAUSE;
  }
}
