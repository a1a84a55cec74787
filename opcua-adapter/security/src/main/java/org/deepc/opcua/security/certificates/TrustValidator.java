package org.deepc.opcua.security.certificates;

import java.io.IOException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultClientCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.DefaultServerCertificateValidator;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.MemoryTrustListManager;
import org.eclipse.milo.opcua.stack.core.security.TrustListManager;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.util.validation.CertificateValidationUtil;
import org.eclipse.milo.opcua.stack.core.util.validation.ValidationCheck;
import org.jspecify.annotations.Nullable;

/**
 * Milo's validator on the lists as they are now, with what Part 4, 6.1.3 asks beyond it: the
 * strength of keys, revocation, and who may issue certificates. A refusal says what to do about it.
 */
final class TrustValidator implements CertificateValidator {
  // Key usage is enforced only where it is marked critical, since many devices misstate it.
  private static final Set<ValidationCheck> CHECKS =
      Set.of(ValidationCheck.VALIDITY, ValidationCheck.APPLICATION_URI);

  private final TrustList trustList;
  private final boolean peerIsClient;
  private final Consumer<RefusedCertificate> audit;

  TrustValidator(TrustList trustList, boolean peerIsClient, Consumer<RefusedCertificate> audit) {
    this.trustList = trustList;
    this.peerIsClient = peerIsClient;
    this.audit = audit;
  }

  @Override
  public void validateCertificateChain(
      List<X509Certificate> chain, @Nullable String applicationUri, String @Nullable [] hosts)
      throws UaException {
    PeerCertificate peer = new PeerCertificate(chain.get(0));
    if (peer.isWeak()
        || chain.stream().map(PeerCertificate::new).anyMatch(PeerCertificate::isWeakIssuer)) {
      throw refusal(
          peer,
          StatusCodes.Bad_CertificatePolicyCheckFailed,
          "is too weak; it and its issuers need RSA keys of 2048 bits or more, signed with SHA-256");
    }
    try {
      List<X509Certificate> authorities =
          trustList.authorities().stream().map(PeerCertificate::x509).toList();
      askMilo(chain, authorities, applicationUri);
      checkRevocation(peer, withIssuers(chain, authorities));
    } catch (IOException e) {
      throw refusal(
          peer, StatusCodes.Bad_SecurityChecksFailed, "cannot be checked: " + e.getMessage());
    }
    // Milo compares addresses as text, and IPv6 has many spellings.
    if (!peerIsClient
        && hosts != null
        && Stream.of(hosts).map(Hosts::canonical).noneMatch(peer.hosts()::contains)) {
      throw refusal(
          peer,
          StatusCodes.Bad_CertificateHostNameInvalid,
          "is for the hosts %s; connect to one of those, or have %s added to it"
              .formatted(peer.hosts(), String.join(", ", hosts)));
    }
  }

  private void askMilo(
      List<X509Certificate> chain, List<X509Certificate> authorities, @Nullable String uri)
      throws IOException, UaException {
    PeerCertificate peer = new PeerCertificate(chain.get(0));
    boolean known = trustList.trusted().contains(peer) || trustList.own().containsValue(peer);
    // Milo lets every trusted certificate act as an issuer, so it gets no other peer's.
    TrustListManager lists = new MemoryTrustListManager();
    authorities.forEach(lists::addTrustedCertificate);
    if (known) {
      lists.addTrustedCertificate(peer.x509());
    }
    chain.stream().skip(1).forEach(lists::addIssuerCertificate);
    CertificateQuarantine untrusted = new MemoryCertificateQuarantine();
    CertificateValidator milo =
        peerIsClient
            ? new DefaultServerCertificateValidator(lists, CHECKS, untrusted)
            : new DefaultClientCertificateValidator(lists, CHECKS, untrusted);
    try {
      milo.validateCertificateChain(chain, uri, null);
    } catch (UaException e) {
      throw untrusted.getRejectedCertificates().isEmpty()
          ? invalid(peer, e.getStatusCode().value())
          : withoutPath(peer, known, authorities);
    }
  }

  private UaException withoutPath(
      PeerCertificate peer, boolean known, List<X509Certificate> authorities) throws IOException {
    // No path is built through a certificate outside its dates.
    if (known || authorities.stream().anyMatch(authority -> issued(authority, peer.x509()))) {
      try {
        CertificateValidationUtil.checkValidity(peer.x509(), true);
      } catch (UaException e) {
        return invalid(peer, e.getStatusCode().value());
      }
    }
    if (known) {
      return refusal(
          peer,
          StatusCodes.Bad_CertificateChainIncomplete,
          "has an unknown or expired issuer; add the issuer with 'deepc trust add FILE'");
    }
    trustList.reject(peer);
    return refusal(
        peer,
        StatusCodes.Bad_CertificateUntrusted,
        "is not trusted. If you know it, run: " + trustList.acceptCommand(peer));
  }

  private UaException invalid(PeerCertificate peer, long status) {
    String name = StatusCodes.lookup(status).map(words -> words[0]).orElse("unknown cause");
    return refusal(
        peer,
        status,
        status == StatusCodes.Bad_CertificateUriInvalid
            ? "is for the application URI '"
                + peer.applicationUri()
                + "', but the peer announces another"
            : "is not valid (" + name + "); check the clocks, or renew it");
  }

  // On Java 17 Milo's own check refuses all that an authority without a list has issued.
  private void checkRevocation(PeerCertificate peer, Collection<X509Certificate> path)
      throws IOException, UaException {
    for (X509Certificate link : path) {
      if (!new PeerCertificate(link).isSelfSigned() && trustList.revocations().isRevoked(link)) {
        throw link.equals(peer.x509())
            ? refusal(peer, StatusCodes.Bad_CertificateRevoked, "has been revoked by its issuer")
            : refusal(peer, StatusCodes.Bad_CertificateIssuerRevoked, "is from a revoked issuer");
      }
    }
  }

  /** Returns the chain, and the authorities above it that the peer did not send. */
  private static List<X509Certificate> withIssuers(
      List<X509Certificate> chain, List<X509Certificate> authorities) {
    List<X509Certificate> path = new ArrayList<>(chain);
    for (int i = 0; i < path.size(); i++) {
      for (X509Certificate authority : authorities) {
        if (issued(authority, path.get(i)) && !path.contains(authority)) {
          path.add(authority);
        }
      }
    }
    return path;
  }

  private static boolean issued(X509Certificate issuer, X509Certificate certificate) {
    return issuer.getSubjectX500Principal().equals(certificate.getIssuerX500Principal());
  }

  private UaException refusal(PeerCertificate peer, long status, String problem) {
    String message =
        "The %s's certificate '%s' %s"
            .formatted(peerIsClient ? "client" : "server", peer.subject(), problem);
    if (!peerIsClient) {
      return new UaException(status, message);
    }
    audit.accept(new RefusedCertificate(peer, new StatusCode(status), message));
    // Part 4 has a server keep its reasons for distrust from the client.
    boolean tellClient =
        status == StatusCodes.Bad_CertificateUriInvalid
            || status == StatusCodes.Bad_CertificateTimeInvalid;
    return new UaException(tellClient ? status : StatusCodes.Bad_SecurityChecksFailed);
  }
}
