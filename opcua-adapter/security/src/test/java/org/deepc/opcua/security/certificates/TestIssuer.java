package org.deepc.opcua.security.certificates;

import java.math.BigInteger;
import java.security.KeyPair;
import java.security.NoSuchAlgorithmException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;

/** A named key that issues certificates. */
final class TestIssuer {
  // Strong keys take long to make, so all issuers share one, and all that they issue another.
  private static final KeyPair ISSUERS = keys(2048);
  private static final KeyPair SUBJECTS = keys(2048);

  private final X500Name name;
  private final KeyPair keys;
  private final String signature;
  private long serial;

  TestIssuer(String name) {
    this(name, ISSUERS, "SHA256withRSA");
  }

  TestIssuer(String name, KeyPair keys, String signature) {
    this.name = new X500Name("CN=" + name);
    this.keys = keys;
    this.signature = signature;
  }

  static KeyPair keys(int bits) {
    try {
      return SelfSignedCertificateGenerator.generateRsaKeyPair(bits);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  X509Certificate own(boolean authority) throws Exception {
    return sign(name, authority, Duration.ofDays(1));
  }

  /**
   * Returns its own certificate as many HMIs make theirs: an application's, marked as an authority.
   */
  X509Certificate ownAsApplication() throws Exception {
    GeneralName uri = new GeneralName(GeneralName.uniformResourceIdentifier, "urn:hmi");
    return sign(name, keys, true, Duration.ofDays(1), uri);
  }

  X509Certificate issueExpired() throws Exception {
    return sign(new X500Name("CN=old"), SUBJECTS, false, Duration.ofDays(-1));
  }

  X509Certificate issueAuthority(TestIssuer below) throws Exception {
    return sign(below.name, below.keys, true, Duration.ofDays(1));
  }

  X509Certificate expired() throws Exception {
    return sign(name, false, Duration.ofDays(-1));
  }

  X509Certificate issue(String subject) throws Exception {

    return sign(new X500Name("CN=" + subject), SUBJECTS, false, Duration.ofDays(1));
  }

  byte[] revoke(X509Certificate certificate) throws Exception {
    return new X509v2CRLBuilder(name, in(Duration.ofHours(-1)))
        .setNextUpdate(in(Duration.ofDays(1)))
        .addCRLEntry(certificate.getSerialNumber(), in(Duration.ofHours(-1)), 0)
        .build(signer())
        .getEncoded();
  }

  private X509Certificate sign(X500Name subject, boolean authority, Duration left)
      throws Exception {
    return sign(subject, keys, authority, left);
  }

  private X509Certificate sign(
      X500Name subject, KeyPair owner, boolean authority, Duration left, GeneralName... names)
      throws Exception {
    var builder =
        new JcaX509v3CertificateBuilder(
                name,
                BigInteger.valueOf(++serial),
                in(Duration.ofDays(-2)),
                in(left),
                subject,
                owner.getPublic())
            .addExtension(Extension.basicConstraints, false, new BasicConstraints(authority))
            .addExtension(Extension.keyUsage, false, new KeyUsage(0xf6));
    if (names.length > 0) {
      builder.addExtension(Extension.subjectAlternativeName, false, new GeneralNames(names));
    }
    return new JcaX509CertificateConverter().getCertificate(builder.build(signer()));
  }

  private ContentSigner signer() throws Exception {
    return new JcaContentSignerBuilder(signature).build(keys.getPrivate());
  }

  private static Date in(Duration time) {
    return Date.from(Instant.now().plus(time));
  }
}
