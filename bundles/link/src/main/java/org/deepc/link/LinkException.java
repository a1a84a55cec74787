package org.deepc.link;

import org.jspecify.annotations.Nullable;

/** The plant cannot be used. The message tells an operator why. */
public final class LinkException extends Exception {
  private static final long serialVersionUID = 1;

  /** What went wrong, which decides how soon the link tries again. */
  public enum Kind {
    /** The plant did not answer, or the connection broke. */
    UNREACHABLE,
    /** The plant answers, but does not offer what the configuration names. */
    MISMATCH,
    /** The plant refused the name or the password. */
    LOGIN_REFUSED
  }

  private final Kind kind;

  /** Takes a message that can follow the plant's URL and a colon. */
  public LinkException(Kind kind, String message) {
    this(kind, message, null);
  }

  /** Takes such a message, and what the transport threw. */
  public LinkException(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  /** Returns what went wrong. */
  public Kind kind() {
    return kind;
  }
}
