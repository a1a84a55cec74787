package org.deepc.opcua.server.ua;

/** Keeps what clients send from swelling the messages that repeat it. */
public final class Texts {
  private static final int MAX_LENGTH = 500;

  private Texts() {}

  /** Returns the text, cut short if it is long. */
  public static String brief(String text) {
    return text.length() <= MAX_LENGTH ? text : text.substring(0, MAX_LENGTH) + "...";
  }
}
