package org.deepc.launcher.config;

import java.io.File;
import java.time.Clock;
import java.time.Duration;

/**
 * Waits for a save to end. FileInstall means to report a file once two polls agree, but it takes
 * both polls of a known file in one pass, and so reports one that is half written.
 */
final class Debouncer {
  static final Duration LENGTH = Duration.ofMillis(200);

  private final Clock clock;
  private final Pause pause;

  Debouncer(Clock clock, Pause pause) {
    this.clock = clock;
    this.pause = pause;
  }

  /** Returns false if the file changed again. FileInstall will then report it once more. */
  boolean isSaved(File file) {
    long modified = file.lastModified();
    long length = file.length();
    return passesAfter(modified) && file.lastModified() == modified && file.length() == length;
  }

  /** Returns false if the file came back: some editors remove it, and write a new one. */
  boolean isGone(File file) {
    return passesAfter(file.getAbsoluteFile().getParentFile().lastModified()) && !file.exists();
  }

  /** Counts from the change, so that fifty files changed at once share one wait. */
  private boolean passesAfter(long changeMillis) {
    // A file server's clock may be ahead.
    long age = Math.max(0, clock.millis() - changeMillis);
    try {
      pause.millis(Math.max(0, LENGTH.toMillis() - age));
      return true;
    } catch (InterruptedException stopping) {
      // FileInstall would swallow the exception, and then wait 10 s for its own thread to end.
      Thread.currentThread().interrupt();
      return false;
    }
  }

  interface Pause {
    void millis(long length) throws InterruptedException;
  }
}
