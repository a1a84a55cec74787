package org.deepc.opcua.security.certificates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.deepc.opcua.security.SecurityFolder;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrustListTest {
  @TempDir private Path home;
  private TrustList list;
  private TestIssuer issuer;

  @BeforeEach
  void open() throws Exception {
    list = new SecurityFolder(home.resolve("data"), Clock.systemUTC()).trustList();
    issuer = new TestIssuer("Plant");
  }

  private void validate(X509Certificate... chain) throws UaException {
    list.validatorOfServers().validateCertificateChain(List.of(chain), null, null);
  }

  private void trust(X509Certificate certificate) throws Exception {
    list.add(Files.write(home.resolve("peer.der"), certificate.getEncoded()));
  }

  private static String pem(X509Certificate certificate) throws Exception {
    return "-----BEGIN CERTIFICATE-----\r\n%s\r\n-----END CERTIFICATE-----\r\n"
        .formatted(Base64.getMimeEncoder().encodeToString(certificate.getEncoded()));
  }

  @Test
  void anUnknownClientIsRefusedUntilAcceptedAndAgainOnceRemoved() throws Exception {
    PeerCertificate peer = new PeerCertificate(issuer.own(false));
    assertThatThrownBy(() -> validate(peer.x509()))
        .hasMessageEndingWith("deepc trust accept " + peer.thumbprint() + " --home " + home);
    assertThat(list.rejected()).containsExactly(peer);

    list.accept(peer.thumbprint().substring(0, 8).toUpperCase(Locale.ROOT).replaceAll("..", "$0:"));
    validate(peer.x509());
    assertThat(list.rejected()).isEmpty();

    list.remove(peer.thumbprint());
    assertThatThrownBy(() -> validate(peer.x509())).hasMessageContaining("not trusted");
  }

  @Test
  void allThatAnAuthorityIssuesIsTrustedUntilItIsRevoked() throws Exception {
    X509Certificate kept = issuer.issue("kept");
    X509Certificate lost = issuer.issue("lost");
    trust(issuer.own(true));
    validate(lost);

    Files.write(home.resolve("data/security/trusted/plant.crl"), issuer.revoke(lost));
    validate(kept);
    assertThatThrownBy(() -> validate(lost)).hasMessageContaining("has been revoked");
  }

  @Test
  void anAuthorityThatAPeerSendsAlongEarnsNoTrust() throws Exception {
    X509Certificate root = issuer.own(true);
    X509Certificate peer = issuer.issue("peer");
    assertThatThrownBy(() -> validate(peer, root)).hasMessageContaining("not trusted");
    trust(peer);
    assertThatCode(() -> validate(peer, root)).doesNotThrowAnyException();
  }

  @Test
  void aTrustedApplicationCannotActAsAnIssuer() throws Exception {
    trust(issuer.own(false));
    assertThatThrownBy(() -> validate(issuer.issue("other"))).hasMessageContaining("not trusted");
  }

  @Test
  void anExpiredCertificateIsRefusedThoughTrusted() throws Exception {
    X509Certificate old = issuer.expired();
    trust(old);
    assertThatThrownBy(() -> validate(old)).hasMessageContaining("Bad_CertificateTimeInvalid");
  }

  @ParameterizedTest
  @CsvSource({"1024, SHA256withRSA", "2048, SHA1withRSA"})
  void aCertificateWeakerThanThePoliciesAllowIsRefusedThoughTrusted(int bits, String signature)
      throws Exception {
    X509Certificate weak = new TestIssuer("Old", TestIssuer.keys(bits), signature).own(false);
    trust(weak);

    assertThatThrownBy(() -> validate(weak)).hasMessageContaining("is too weak");
  }

  @Test
  void rejectedCertificatesCannotFillTheDisk() throws Exception {
    for (int i = 0; i < TrustList.MAX_REJECTED + 3; i++) {
      list.reject(new PeerCertificate(issuer.own(false)));
    }
    assertThat(list.rejected()).hasSize(TrustList.MAX_REJECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
  void pemIsReadAsEditorsSaveIt(String encoding) throws Exception {
    X509Certificate peer = issuer.own(false);
    Path file =
        Files.writeString(
            home.resolve("peer.pem"),
            "Issued to: Plant\r\n" + pem(peer),
            Charset.forName(encoding));
    assertThat(list.add(file)).containsExactly(new PeerCertificate(peer));
  }

  @Test
  void removingOneCertificateOfACopiedFileKeepsTheOthers() throws Exception {
    PeerCertificate first = new PeerCertificate(issuer.own(false));
    PeerCertificate second = new PeerCertificate(issuer.own(false));
    Path trusted = Files.createDirectories(home.resolve("data/security/trusted"));
    Files.writeString(trusted.resolve("both.pem"), pem(first.x509()) + pem(second.x509()));
    Files.writeString(trusted.resolve("damaged.der"), "no certificate");

    list.remove(first.thumbprint());
    assertThat(list.trusted()).containsExactly(second);
  }

  @Test
  void aSubjectCannotForgeALogLine() throws Exception {
    assertThat(new PeerCertificate(issuer.issue("a\nERROR\u001b[2J b")).subject())
        .matches("[ -~]*");
  }

  private static String pemList(byte[] list) {
    return "-----BEGIN X509 CRL-----\n%s\n-----END X509 CRL-----\n"
        .formatted(Base64.getMimeEncoder().encodeToString(list));
  }

  @ParameterizedTest
  @CsvSource({"plant.crl, UTF-8", "plant.pem, UTF-8", "PLANT.CRL, UTF-16"})
  void everyListInOneFileCounts(String name, String encoding) throws Exception {
    X509Certificate first = issuer.issue("first");
    X509Certificate second = issuer.issue("second");
    trust(issuer.own(true));
    Files.writeString(
        home.resolve("data/security/trusted").resolve(name),
        pemList(issuer.revoke(first)) + pemList(issuer.revoke(second)),
        Charset.forName(encoding));

    validate(issuer.issue("kept"));
    assertThatThrownBy(() -> validate(first)).hasMessageContaining("has been revoked");
    assertThatThrownBy(() -> validate(second)).hasMessageContaining("has been revoked");
  }

  @Test
  void aBlankCutOrMissingListAdmitsNobodyThatItBarredAndSparesTheSelfSigned() throws Exception {
    X509Certificate lost = issuer.issue("lost");
    X509Certificate alone = new TestIssuer("Panel").own(false);
    trust(issuer.own(true));
    trust(alone);
    String whole = pemList(issuer.revoke(issuer.issue("other"))) + pemList(issuer.revoke(lost));
    Path file = Files.writeString(home.resolve("data/security/trusted/plant.crl"), whole);
    assertThatThrownBy(() -> validate(lost)).hasMessageContaining("has been revoked");

    for (String damaged : List.of("", "\n", whole.substring(0, whole.length() - 60))) {
      Files.writeString(file, damaged);
      assertThatThrownBy(() -> validate(lost)).hasMessageContaining("not a whole revocation list");
      validate(alone);
    }
    Files.delete(file);
    open();
    assertThatThrownBy(() -> validate(lost)).hasMessageContaining("revocation list has gone");
  }

  @Test
  void acceptingACertificateThatClaimsToBeAnAuthorityTrustsItAlone() throws Exception {
    X509Certificate hmi = issuer.own(true);
    assertThatThrownBy(() -> validate(hmi)).hasMessageContaining("not trusted");
    list.accept(new PeerCertificate(hmi).thumbprint());

    validate(hmi);
    assertThatThrownBy(() -> validate(issuer.issue("other"))).hasMessageContaining("not trusted");
    assertThatThrownBy(() -> validate(issuer.issue("other"), hmi))
        .hasMessageContaining("not trusted");
  }

  @Test
  void anApplicationsCertificateIsNoAuthorityHoweverItCameToBeTrusted() throws Exception {
    X509Certificate hmi = issuer.ownAsApplication();
    trust(hmi);

    validate(hmi);
    assertThatThrownBy(() -> validate(issuer.issue("other"))).hasMessageContaining("not trusted");
  }

  @Test
  void revokingAnIssuerBarsAllBelowItWhetherThePeerSendsItOrNot() throws Exception {
    TestIssuer hall = new TestIssuer("Hall", TestIssuer.keys(2048), "SHA256withRSA");
    X509Certificate middle = issuer.issueAuthority(hall);
    X509Certificate peer = hall.issue("peer");
    trust(issuer.own(true));
    validate(peer, middle);

    Files.write(home.resolve("data/security/trusted/plant.crl"), issuer.revoke(middle));
    assertThatThrownBy(() -> validate(peer, middle)).hasMessageContaining("revoked issuer");
    trust(middle);
    assertThatThrownBy(() -> validate(peer)).hasMessageContaining("revoked issuer");
  }

  @Test
  void whatAnAuthorityIssuedIsRefusedAsExpiredAndNotAsUnknown() throws Exception {
    trust(issuer.own(true));

    assertThatThrownBy(() -> validate(issuer.issueExpired()))
        .hasMessageContaining("Bad_CertificateTimeInvalid");
    assertThat(list.rejected()).isEmpty();
  }

  @Test
  void nothingThatAWeakAuthorityIssuesIsTrusted() throws Exception {
    TestIssuer weak = new TestIssuer("Old", TestIssuer.keys(1024), "SHA256withRSA");
    X509Certificate root = weak.own(true);
    trust(root);

    assertThatThrownBy(() -> validate(weak.issue("peer"))).hasMessageContaining("not trusted");
    assertThatThrownBy(() -> validate(weak.issue("peer"), root)).hasMessageContaining("too weak");
  }
}
