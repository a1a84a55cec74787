package org.deepc.common;

/** Ends a command with a plain message, naming the cause and the remedy, and no stack trace. */
public final class CommandException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int exitStatus;

  private CommandException(String message, int exitStatus) {
    super(message);
    this.exitStatus = exitStatus;
  }

  /** The work failed or was refused: exit status 1. */
  public static CommandException failed(String message) {
    return new CommandException(message, 1);
  }

  /** The call was wrong or its input unreadable: exit status 2. */
  public static CommandException badInput(String message) {
    return new CommandException(message, 2);
  }

  /** Returns the process's exit status. */
  public int exitStatus() {
    return exitStatus;
  }
}
