package org.deepc.opcua.server;

import java.net.InetAddress;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.deepc.opcua.security.accounts.Accounts;
import org.deepc.opcua.security.accounts.Logins;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.audit.Audit;
import org.deepc.opcua.server.ua.Answer;
import org.deepc.opcua.server.ua.BlockingWork;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.Texts;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.AbstractUsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultAnonymousIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultUsernameIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.Identity.AnonymousIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.Identity.UsernameIdentity;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.AnonymousIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.UserNameIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.jspecify.annotations.Nullable;

/** Admits clients, and knows what the user of each session may do. */
final class Users extends AbstractUsernameIdentityValidator {

  private final Accounts accounts;
  private final Logins logins;
  private final Supplier<Optional<Role>> anonymous;
  private final Audit audit;

  Users(Accounts accounts, Supplier<Optional<Role>> anonymous, Audit audit) {
    this.accounts = accounts;
    this.logins = accounts.newLogins();
    this.anonymous = anonymous;
    this.audit = audit;
  }

  /** Looks the role up afresh, so that a change of an account holds for its open sessions too. */
  Caller caller(Session session) {
    return session.getIdentity() instanceof UsernameIdentity user
        ? new Caller(user.getUsername(), address(session), accounts.role(user.getUsername()))
        : new Caller(Caller.ANONYMOUS, address(session), anonymous.get());
  }

  @Override
  public Set<UserTokenType> getSupportedTokenTypes() {
    return Set.of(UserTokenType.Anonymous, UserTokenType.UserName);
  }

  @Override
  protected AnonymousIdentity validateAnonymousToken(
      Session session,
      AnonymousIdentityToken token,
      UserTokenPolicy policy,
      SignatureData signature)
      throws UaException {
    if (anonymous.get().isEmpty()) {
      throw new UaException(StatusCodes.Bad_IdentityTokenRejected);
    }
    return new DefaultAnonymousIdentity();
  }

  // Milo calls a wrong password an invalid token, which clients show as their own fault.
  @Override
  protected UsernameIdentity validateUsernameToken(
      Session session, UserNameIdentityToken token, UserTokenPolicy policy, SignatureData signature)
      throws UaException {
    try {
      return super.validateUsernameToken(session, token, policy, signature);
    } catch (UaException e) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied, e);
    }
  }

  @Override
  protected @Nullable UsernameIdentity authenticateUsernamePassword(
      Session session, String name, String password) {
    String address = address(session);
    try {
      Logins.Result result = BlockingWork.run(() -> logins.attempt(name, password, address));
      Answer answer =
          result
              .role()
              .map(role -> new Answer(StatusCode.GOOD, "logged in as " + role.label()))
              .orElse(
                  new Answer(new StatusCode(StatusCodes.Bad_UserAccessDenied), result.reason()));
      audit.login(new Caller(Texts.brief(name), address, result.role()), answer, session);
      return result.role().isPresent() ? new DefaultUsernameIdentity(name) : null;
    } catch (UaException stopping) {
      return null;
    }
  }

  private static String address(Session session) {
    InetAddress address = session.getClientAddress();
    return address == null ? "" : address.getHostAddress();
  }
}
