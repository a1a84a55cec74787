package org.deepc.opcua.security.certificates;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads certificates in DER or PEM. Milo's own files hold one each, and only in ASCII. */
final class CertificateFiles {
  private static final Logger LOG = LoggerFactory.getLogger(CertificateFiles.class);
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern PEM =
      Pattern.compile("-----BEGIN CERTIFICATE-----([^-]*)-----END CERTIFICATE-----");

  private static final Set<String> SKIPPED = ConcurrentHashMap.newKeySet();

  private CertificateFiles() {}

  /** Returns the folder's visible files by name; none if there is no folder. */
  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && !name(file).startsWith("."))
          .sorted()
          .toList();
    } catch (NoSuchFileException none) {
      return List.of();
    }
  }

  /** Returns the certificates in each of the folder's files that has one of the extensions. */
  static Map<Path, List<X509Certificate>> certificatesIn(Path folder, String... extensions)
      throws IOException {
    Map<Path, List<X509Certificate>> found = new LinkedHashMap<>();
    for (Path file : list(folder)) {
      if (Stream.of(extensions).anyMatch(name(file)::endsWith)) {
        try {
          found.put(file, read(file));
        } catch (IOException e) {
          // The folder is read for every connection.
          if (SKIPPED.add(file + " " + file.toFile().lastModified())) {
            LOG.warn("Skipped a certificate: {}", e.getMessage());
          }
        }
      }
    }
    return found;
  }

  /** Returns the certificates in a file; none only if it holds revocation lists instead. */
  static List<X509Certificate> read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a folder; name one certificate's file");
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException(file + " is over 1 MB, too large for a certificate");
    }
    try {
      return decode(Files.readAllBytes(file));
    } catch (CertificateException | IllegalArgumentException e) {
      throw new IOException(file + " is not a certificate in DER or PEM form", e);
    }
  }

  /**
   * Returns a PEM file's ASCII characters. Such files are often joined from parts in different
   * encodings, so decoding the whole in one of them could drop a revocation list unnoticed.
   */
  static String pemText(byte[] content) {
    return new String(content, StandardCharsets.US_ASCII).replaceAll("[\0\ufffd]", "");
  }

  static List<X509Certificate> decode(byte[] content) throws CertificateException {
    CertificateFactory factory = CertificateFactory.getInstance("X.509");
    String text = pemText(content);
    List<X509Certificate> found = new ArrayList<>();
    // PEM quoted inside DER is not the file's certificate.
    boolean binary = isDer(content);
    for (Matcher block = PEM.matcher(text); !binary && block.find(); ) {
      byte[] der = Base64.getMimeDecoder().decode(block.group(1));
      found.add((X509Certificate) factory.generateCertificate(new ByteArrayInputStream(der)));
    }
    if (found.isEmpty() && !binary && Revocations.holdsList(text)) {
      return found;
    }
    if (found.isEmpty()) {
      factory
          .generateCertificates(new ByteArrayInputStream(content))
          .forEach(certificate -> found.add((X509Certificate) certificate));
    }
    if (found.isEmpty()) {
      throw new CertificateException("no certificate");
    }
    return found;
  }

  /** DER starts with a long SEQUENCE. */
  static boolean isDer(byte[] content) {
    return content.length > 1 && content[0] == 0x30 && content[1] < 0;
  }

  static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
