package org.deepc.opcua.security.audit;

import java.time.Instant;
import org.deepc.common.Text;

/**
 * One request and its answer. Texts that do not apply are empty.
 *
 * @param time when it was asked
 * @param user who asked, or {@code anonymous}
 * @param client where from
 * @param action such as {@code Write}, {@code Call} or {@code Login}
 * @param target the tag or method
 * @param oldValue the value before
 * @param newValue the value or arguments asked for
 * @param accepted whether it was carried out
 * @param message what happened or why not
 */
public record AuditEntry(
    Instant time,
    String user,
    String client,
    String action,
    String target,
    String oldValue,
    String newValue,
    boolean accepted,
    String message) {
  private static final int MAX_TEXT = 500;

  /** Returns one line of JSON in ASCII, whatever a client has put in the texts. */
  public String toJson() {
    return "{\"version\":1"
        + field("time", time.toString())
        + field("user", user)
        + field("client", client)
        + field("action", action)
        + field("target", target)
        + field("old", oldValue)
        + field("new", newValue)
        + ",\"accepted\":"
        + accepted
        + field("message", message)
        + "}";
  }

  private static String field(String name, String text) {
    String kept = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
    return ",\"" + name + "\":" + Text.json(kept);
  }
}
