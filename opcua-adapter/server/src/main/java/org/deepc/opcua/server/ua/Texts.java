package org.deepc.opcua.server.ua;

/** Shapes the messages that operators read. */
public final class Texts {
  private static final int MAX_LENGTH = 500;

  private Texts() {}

  /** Returns the text with a capital and a full stop, as a unit's own messages have. */
  public static String sentence(String text) {
    if (text.isEmpty()) {
      return text;
    }
    return Character.toUpperCase(text.charAt(0))
        + text.substring(1)
        + (text.endsWith(".") ? "" : ".");
  }

  /** Cuts a long text short, so that what clients send cannot swell the messages that repeat it. */
  public static String brief(String text) {
    return isBrief(text) ? text : text.substring(0, MAX_LENGTH) + "...";
  }

  /** Returns whether {@link #brief} leaves the text whole. */
  public static boolean isBrief(String text) {
    return text.length() <= MAX_LENGTH;
  }
}
