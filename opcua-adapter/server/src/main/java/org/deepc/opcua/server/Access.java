package org.deepc.opcua.server;

import java.io.IOException;
import java.util.Optional;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.accounts.Role;

/**
 * What is granted without an account or without encryption.
 *
 * @param anonymous the role of clients without an account; empty if they are refused
 * @param unencrypted whether the security policy None is offered
 */
public record Access(Optional<Role> anonymous, boolean unencrypted) {
  static final String ANONYMOUS = "anonymous";
  static final String UNENCRYPTED = "unencrypted";

  /** Nothing. */
  static final Access CLOSED = new Access(Optional.empty(), false);

  /** Has the home remember what is withheld, in case its configuration gets lost. */
  void rememberIn(SecurityFolder home) throws IOException {
    home.noteWithheld(ANONYMOUS, !anonymous.equals(Optional.of(Role.ENGINEER)));
    home.noteWithheld(UNENCRYPTED, !unencrypted);
  }
}
