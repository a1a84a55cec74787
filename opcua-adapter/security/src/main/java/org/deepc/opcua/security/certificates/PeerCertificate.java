package org.deepc.opcua.security.certificates;

import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.common.Text;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;

/**
 * A certificate as a person compares it. Its texts come from a stranger, so they are cut to a
 * length and have no control characters.
 *
 * @param x509 the certificate itself
 */
public record PeerCertificate(X509Certificate x509) {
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

  private static String printable(String text) {
    return Text.printable(text, 255);
  }
}
