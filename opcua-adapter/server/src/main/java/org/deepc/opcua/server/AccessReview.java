package org.deepc.opcua.server;

import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deepc.opcua.security.certificates.TrustList;
import org.deepc.opcua.server.audit.Audit;
import org.deepc.opcua.server.budget.ClientLog;
import org.deepc.opcua.server.budget.Connections;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.SessionManager;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.jspecify.annotations.Nullable;

/**
 * Ends the sessions that would no longer be admitted, with their subscriptions: of a removed
 * account, or of a certificate that is no longer trusted, revoked or expired (Part 4, 6.1.7).
 */
final class AccessReview {
  private final Users users;
  private final TrustList trustList;
  private final CertificateValidator validator;
  private final Connections connections;
  private final ClientLog log;
  private final Clock clock;
  private final Set<List<X509Certificate>> passed = new HashSet<>();
  private String passedFor = "";

  AccessReview(
      Users users,
      TrustList trustList,
      Audit audit,
      Connections connections,
      ClientLog log,
      Clock clock) {
    this.users = users;
    this.trustList = trustList;
    this.validator = trustList.validatorOfClients(audit::refusedCertificate);
    this.connections = connections;
    this.log = log;
    this.clock = clock;
  }

  /**
   * Looks at every session. A certificate is checked again when the lists change, and each minute.
   */
  void review(SessionManager manager) {
    List<Session> sessions = manager.getAllSessions();
    if (sessions.isEmpty()) {
      return;
    }
    String lists = clock.instant().truncatedTo(ChronoUnit.MINUTES) + trustList.revision();
    if (!lists.equals(passedFor)) {
      passed.clear();
      passedFor = lists;
    }
    for (Session session : sessions) {
      boolean trusted = isTrusted(session.getSecurityConfiguration().getClientCertificateChain());
      if (!trusted || (session.getIdentity() != null && users.caller(session).role().isEmpty())) {
        log.warn(
            "Ended the session of %s, whose %s is withdrawn",
            ClientLog.name(session), trusted ? "access" : "trust");
        manager.killSession(session.getSessionId(), true);
      }
      if (!trusted) {
        connections.end(session, StatusCodes.Bad_SecurityChecksFailed);
      }
    }
  }

  private boolean isTrusted(@Nullable List<X509Certificate> chain) {
    try {
      if (chain != null && !passed.contains(chain)) {
        validator.validateCertificateChain(chain, null, null);
        passed.add(chain);
      }
      return true;
    } catch (UaException refused) {
      return false;
    }
  }
}
