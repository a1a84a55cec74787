package org.deepc.api.config;

/** A configuration that cannot be used. The message names the key, the value and the remedy. */
public class ConfigException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes a message for whoever edits the configuration. */
  public ConfigException(String message) {
    super(message);
  }
}
