package org.deepc.opcua.security.certificates;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CRLException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.security.auth.x500.X500Principal;
import org.deepc.opcua.security.files.PrivateFiles;
import org.eclipse.milo.opcua.stack.core.util.DigestUtil;

/**
 * The revocation lists among the trusted certificates. Losing one must not admit whom it barred, so
 * a damaged list is an error, and an authority that has had a list must go on having one.
 */
final class Revocations {
  private static final String PEM_START = "-----BEGIN X509 CRL";
  private static final Pattern PEM = Pattern.compile(PEM_START + "-----([^-]*)-----END X509 CRL");

  private final Path trusted;
  private final Path expected;

  /** Takes the folder of the lists, and one with an empty file for each issuer that has had one. */
  Revocations(Path trusted, Path expected) {
    this.trusted = trusted;
    this.expected = expected;
  }

  /**
   * Returns whether any list names the certificate.
   *
   * @throws IOException if a list is damaged, or its issuer's has gone
   */
  boolean isRevoked(X509Certificate certificate) throws IOException {
    List<X509CRL> lists = read();
    X500Principal issuer = certificate.getIssuerX500Principal();
    if (Files.exists(marker(issuer))
        && lists.stream().noneMatch(list -> list.getIssuerX500Principal().equals(issuer))) {
      throw new IOException(
          "its issuer's revocation list has gone from %s; put it back, or delete %s"
              .formatted(trusted, marker(issuer)));
    }
    return lists.stream().anyMatch(list -> list.isRevoked(certificate));
  }

  /** Returns whether a file's text holds a list in PEM form. */
  static boolean holdsList(String text) {
    return text.contains(PEM_START);
  }

  private List<X509CRL> read() throws IOException {
    List<X509CRL> lists = new ArrayList<>();
    for (Path file : CertificateFiles.list(trusted)) {
      try {
        lists.addAll(decode(file));
      } catch (GeneralSecurityException | IllegalArgumentException e) {
        throw new IOException(file + " is not a whole revocation list in DER or PEM form", e);
      }
    }
    for (X509CRL list : lists) {
      if (Files.notExists(marker(list.getIssuerX500Principal()))) {
        PrivateFiles.write(marker(list.getIssuerX500Principal()), new byte[0]);
      }
    }
    return lists;
  }

  private static List<X509CRL> decode(Path file) throws IOException, GeneralSecurityException {
    CertificateFactory factory = CertificateFactory.getInstance("X.509");
    byte[] content = Files.readAllBytes(file);
    String text = CertificateFiles.isDer(content) ? "" : CertificateFiles.pemText(content);
    List<X509CRL> lists = new ArrayList<>();
    if (holdsList(text)) {
      for (Matcher block = PEM.matcher(text); block.find(); ) {
        byte[] der = Base64.getMimeDecoder().decode(block.group(1));
        lists.add((X509CRL) factory.generateCRL(new ByteArrayInputStream(der)));
      }
      if (lists.size() != text.split(PEM_START, -1).length - 1) {
        throw new CRLException("a list is cut short");
      }
    } else if (CertificateFiles.name(file).endsWith(".crl")) {
      InputStream rest = new ByteArrayInputStream(content);
      do {
        lists.add((X509CRL) factory.generateCRL(rest));
      } while (rest.available() > 0);
    }
    return lists;
  }

  private Path marker(X500Principal issuer) {
    byte[] name = issuer.getName(X500Principal.CANONICAL).getBytes(StandardCharsets.UTF_8);
    return expected.resolve(HexFormat.of().formatHex(DigestUtil.sha1(name)));
  }
}
