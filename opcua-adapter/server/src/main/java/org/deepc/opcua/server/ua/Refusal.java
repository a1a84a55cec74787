package org.deepc.opcua.server.ua;

import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/** A request that the server turns down before it reaches a unit. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final long code;
  private final String reason;

  /** Takes the status code for the client and the reason for the operator. */
  public Refusal(long code, String reason) {
    super(reason, null, false, false);
    this.code = code;
    this.reason = Texts.sentence(reason);
  }

  /** Returns the status code for the client. */
  public StatusCode status() {
    return new StatusCode(code);
  }

  /** Returns the reason for the operator. */
  public String reason() {
    return reason;
  }
}
