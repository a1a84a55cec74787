package org.deepc.opcua.security.certificates;

import java.security.GeneralSecurityException;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.RSAKey;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.common.Text;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;

/**
 * A certificate as a person compares it. Its texts come from an untrusted peer, so they are cut to
 * a length and have no control characters.
 *
 * @param x509 the certificate itself
 */
public record PeerCertificate(X509Certificate x509) {
  private static final int MIN_KEY_BITS = 2048;
  private static final Pattern BROKEN_HASH = Pattern.compile("(?i)(MD\\d|SHA-?1)with.*");
  private static final int KEY_ENCIPHERMENT = 2;
  private static final int KEY_CERT_SIGN = 5;

  /** Returns the SHA-1 thumbprint that OPC UA tools show, as 40 lower-case hexadecimal digits. */
  public String thumbprint() {
    return HexFormat.of().formatHex(DigestUtil.sha1(encoded()));
  }

  /** Returns the certificate in DER form. */
  public byte[] encoded() {
    try {
      return x509.getEncoded();
    } catch (CertificateEncodingException e) {
      throw new IllegalStateException("A decoded certificate cannot be encoded", e);
    }
  }

  /** Returns whom the certificate says that it belongs to. */
  public String subject() {
    return printable(x509.getSubjectX500Principal().getName());
  }

  /** Returns the application's URI, or an empty text. */
  public String applicationUri() {
    return printable(CertificateUtil.getSanUri(x509).orElse(""));
  }

  /** Returns the host names and addresses that it is valid for. */
  public List<String> hosts() {
    return Stream.concat(
            CertificateUtil.getSanDnsNames(x509).stream(),
            CertificateUtil.getSanIpAddresses(x509).stream())
        .map(host -> printable(Hosts.canonical(host)))
        .toList();
  }

  /** Returns the end of its validity. */
  public Instant expires() {
    return x509.getNotAfter().toInstant();
  }

  /** Returns whether it is less than all three policies ask of an application (Part 7). */
  boolean isWeak() {
    return !(x509.getPublicKey() instanceof RSAKey) || isWeakIssuer() || hasBrokenHash();
  }

  /** Returns whether it is too weak to sign others. Nothing rests on a root's own signature. */
  boolean isWeakIssuer() {
    return (x509.getPublicKey() instanceof RSAKey key
            && key.getModulus().bitLength() < MIN_KEY_BITS)
        || (hasBrokenHash() && !isSelfSigned());
  }

  /** Returns whether it is an authority's. Many tools mark an application's own as one too. */
  boolean isAuthority() {
    boolean[] usage = x509.getKeyUsage();
    boolean ofApplication =
        !applicationUri().isEmpty() && (usage == null || usage[KEY_ENCIPHERMENT]);
    return x509.getBasicConstraints() >= 0
        && (usage == null || usage[KEY_CERT_SIGN])
        && !ofApplication;
  }

  boolean isSelfSigned() {
    try {
      x509.verify(x509.getPublicKey());
      return x509.getSubjectX500Principal().equals(x509.getIssuerX500Principal());
    } catch (GeneralSecurityException signedByAnother) {
      return false;
    }
  }

  private boolean hasBrokenHash() {
    return BROKEN_HASH.matcher(x509.getSigAlgName()).matches();
  }

  private static String printable(String text) {
    return Text.printable(text, 255);
  }
}
