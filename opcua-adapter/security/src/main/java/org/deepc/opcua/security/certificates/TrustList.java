package org.deepc.opcua.security.certificates;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deepc.api.config.ConfigException;
import org.deepc.opcua.security.files.PrivateFiles;
import org.eclipse.milo.opcua.stack.core.security.CertificateManager;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.slf4j.LoggerFactory;

/**
 * The certificates of peers, as files in {@code trusted} and {@code rejected}. They are read for
 * every connection, so a change needs no restart. The applications of one home trust each other.
 * Milo's own file list would skip a damaged revocation list, and does not write in one step.
 */
public final class TrustList {
  /** Any client can add to this folder, so only the latest stay. */
  static final int MAX_REJECTED = 100;

  private static final String[] EXTENSIONS = {".der", ".pem", ".crt", ".cer"};

  /** Ends the name of a file whose certificate is not trusted as an issuer, whatever it claims. */
  private static final String ALONE = ".peer.der";

  private final Revocations revocations;
  private final Path own;
  private final Path trusted;
  private final Path rejected;
  private final Path home;

  /** Takes the folder of the lists, and the home that messages name. */
  public TrustList(Path securityFolder, Path home) {
    this.own = securityFolder.resolve("own");
    this.trusted = securityFolder.resolve("trusted");
    this.rejected = securityFolder.resolve("rejected");
    this.home = home;
    this.revocations = new Revocations(trusted, securityFolder.resolve("revoking"));
  }

  /** Returns the certificates of this home's own applications, by the file to hand to peers. */
  public Map<Path, PeerCertificate> own() throws IOException {
    Map<Path, PeerCertificate> found = new LinkedHashMap<>();
    CertificateFiles.certificatesIn(own, ".der")
        .forEach((file, chain) -> found.put(file, new PeerCertificate(chain.get(0))));
    return found;
  }

  /** Returns the peers and issuers that are trusted. */
  public List<PeerCertificate> trusted() throws IOException {
    return contentOf(trusted);
  }

  /** Returns those of the trusted certificates that are trusted as issuers. */
  public List<PeerCertificate> authorities() throws IOException {
    return CertificateFiles.certificatesIn(trusted, EXTENSIONS).entrySet().stream()
        .filter(file -> !CertificateFiles.name(file.getKey()).endsWith(ALONE))
        .flatMap(file -> file.getValue().stream().map(PeerCertificate::new))
        .filter(certificate -> certificate.isAuthority() && !certificate.isWeakIssuer())
        .toList();
  }

  /** Returns a text that changes whenever a trusted certificate or a revocation list does. */
  public String revision() {
    return Stream.of(trusted, own)
        .flatMap(folder -> Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of))
        .map(file -> file.getName() + " " + file.length() + " " + file.lastModified())
        .collect(Collectors.joining("/"));
  }

  /** Returns the peers that were refused, and wait for a decision. */
  public List<PeerCertificate> rejected() throws IOException {
    return contentOf(rejected);
  }

  /**
   * Trusts a rejected certificate, and none that its key has signed.
   *
   * @param thumbprint whole, or its first 8 or more digits; colons and spaces are ignored
   * @throws ConfigException if that names no certificate, or several
   */
  public PeerCertificate accept(String thumbprint) throws IOException {
    PeerCertificate certificate = find(thumbprint);
    PrivateFiles.write(trusted.resolve(certificate.thumbprint() + ALONE), certificate.encoded());
    delete(rejected, certificate);
    return certificate;
  }

  /** Trusts the certificates in a DER or PEM file: a peer's, or an issuer's for all it issues. */
  public List<PeerCertificate> add(Path file) throws IOException {
    var certificates = CertificateFiles.read(file).stream().map(PeerCertificate::new).toList();
    if (certificates.isEmpty()) {
      throw new IOException(file + " is a revocation list; copy it to " + trusted);
    }
    for (PeerCertificate certificate : certificates) {
      save(trusted, certificate);
      delete(rejected, certificate);
    }
    return certificates;
  }

  /** Forgets a trusted or rejected certificate, which is named as for {@link #accept}. */
  public PeerCertificate remove(String thumbprint) throws IOException {
    PeerCertificate certificate = find(thumbprint);
    delete(trusted, certificate);
    delete(rejected, certificate);
    return certificate;
  }

  /** Returns what a Milo server needs to prove its identity and to validate clients. */
  public CertificateManager certificateManager(Identity server) {
    return certificateManager(
        server, refused -> LoggerFactory.getLogger(TrustList.class).warn("{}", refused.message()));
  }

  /** Returns the same, and tells of each refusal instead of logging it. */
  public CertificateManager certificateManager(
      Identity server, Consumer<RefusedCertificate> audit) {
    return ServerCertificates.manager(server, validatorOfClients(audit));
  }

  /** Returns what a server validates clients with, which tells of each refusal. */
  public CertificateValidator validatorOfClients(Consumer<RefusedCertificate> audit) {
    return new TrustValidator(this, true, audit);
  }

  /** Returns what a Milo client validates servers with, their host names included. */
  public CertificateValidator validatorOfServers() {
    return new TrustValidator(this, false, refused -> {});
  }

  Revocations revocations() {
    return revocations;
  }

  void reject(PeerCertificate certificate) throws IOException {
    if (Files.exists(fileOf(rejected, certificate))) {
      return;
    }
    save(rejected, certificate);
    List<Path> files = new ArrayList<>(CertificateFiles.list(rejected));
    while (files.size() > MAX_REJECTED) {
      Path oldest = Collections.min(files, Comparator.comparing(f -> f.toFile().lastModified()));
      Files.deleteIfExists(oldest);
      files.remove(oldest);
    }
  }

  /** Returns the command line that trusts a rejected certificate. */
  String acceptCommand(PeerCertificate certificate) {
    String folder = home.toString();
    return "deepc trust accept "
        + certificate.thumbprint()
        + " --home "
        + (folder.matches("[\\w/\\\\:.-]+") ? folder : '"' + folder + '"');
  }

  private PeerCertificate find(String thumbprint) throws IOException {
    String digits = thumbprint.replaceAll("[\\s:]", "").toLowerCase(Locale.ROOT);
    if (!digits.matches("[0-9a-f]{8,40}")) {
      throw new ConfigException(
          "'" + thumbprint + "' is not a thumbprint; give 8 to 40 of its hexadecimal digits");
    }
    List<PeerCertificate> matches =
        Stream.concat(rejected().stream(), trusted().stream())
            .filter(certificate -> certificate.thumbprint().startsWith(digits))
            .distinct()
            .toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    throw new ConfigException(
        matches.isEmpty()
            ? "No certificate in "
                + home
                + " has the thumbprint "
                + digits
                + "; see 'deepc trust list'"
            : "Several thumbprints start with " + digits + "; give all 40 digits");
  }

  private static List<PeerCertificate> contentOf(Path folder) throws IOException {
    return CertificateFiles.certificatesIn(folder, EXTENSIONS).values().stream()
        .flatMap(List::stream)
        .distinct()
        .map(PeerCertificate::new)
        .toList();
  }

  private static void save(Path folder, PeerCertificate certificate) throws IOException {
    PrivateFiles.write(fileOf(folder, certificate), certificate.encoded());
  }

  private static void delete(Path folder, PeerCertificate certificate) throws IOException {
    for (var file : CertificateFiles.certificatesIn(folder, EXTENSIONS).entrySet()) {
      if (file.getValue().contains(certificate.x509())) {
        // A file that was copied in may hold others, which stay.
        for (X509Certificate other : file.getValue()) {
          if (!other.equals(certificate.x509())) {
            save(folder, new PeerCertificate(other));
          }
        }
        Files.deleteIfExists(file.getKey());
      }
    }
  }

  private static Path fileOf(Path folder, PeerCertificate certificate) {
    return folder.resolve(certificate.thumbprint() + ".der");
  }
}
