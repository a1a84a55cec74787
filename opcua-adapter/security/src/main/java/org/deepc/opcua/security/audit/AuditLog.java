package org.deepc.opcua.security.audit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.opcua.security.files.PrivateFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The append-only record in {@code data/audit}. A full {@code audit.log} becomes {@code
 * audit-N.log}, with N rising, and the oldest of those are deleted.
 */
public final class AuditLog implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(AuditLog.class);
  private static final Pattern ROTATED = Pattern.compile("audit-(\\d{6,9})\\.log");

  private final Path folder;
  private final Path file;
  private final long bytesPerFile;
  private final int rotatedFiles;
  private @Nullable OutputStream out;
  private long size;
  private final AtomicLong lost = new AtomicLong();

  /** Takes the home's {@code data} folder, and keeps up to 20 files of 10 MB in it. */
  public AuditLog(Path dataFolder) {
    this(dataFolder, 10_000_000, 19);
  }

  AuditLog(Path dataFolder, long bytesPerFile, int rotatedFiles) {
    this.folder = dataFolder.resolve("audit");
    this.file = folder.resolve("audit.log");
    this.bytesPerFile = bytesPerFile;
    this.rotatedFiles = rotatedFiles;
  }

  /**
   * Hands the entry to the operating system, so that it outlives this process. A disk that fails is
   * logged and never thrown: an operator must still be able to switch to the PLL.
   */
  public synchronized void append(AuditEntry entry) {
    byte[] line = (entry.toJson() + "\n").getBytes(US_ASCII);
    try {
      OutputStream stream = out == null ? open() : out;
      if (size > 0 && size + line.length > bytesPerFile) {
        rotate();
        stream = open();
      }
      stream.write(line);
      size += line.length;
      if (isFailing()) {
        LOG.warn("The audit log works again; {} entries are missing from it", lost.getAndSet(0));
      }
    } catch (IOException e) {
      if (lost.getAndIncrement() == 0) {
        LOG.error("Cannot write the audit log {}, but requests go on: {}", file, e.toString());
      }
      close();
    }
  }

  /** Returns whether the latest entry could not be written. */
  public boolean isFailing() {
    return lost.get() > 0;
  }

  @Override
  public synchronized void close() {
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      LOG.warn("Cannot close the audit log {}: {}", file, e.toString());
    }
    out = null;
  }

  private OutputStream open() throws IOException {
    PrivateFiles.createFolder(folder);
    // Not a channel, which an interrupted caller would close for everybody.
    OutputStream stream = new FileOutputStream(file.toFile(), true);
    out = stream;
    PrivateFiles.restrict(file);
    if (endsWithinALine()) {
      stream.write('\n');
    }
    size = Files.size(file);
    return stream;
  }

  private boolean endsWithinALine() throws IOException {
    try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
      content.seek(Math.max(0, content.length() - 1));
      return content.length() > 0 && content.read() != '\n';
    }
  }

  private void rotate() throws IOException {
    close();
    TreeMap<Integer, Path> rotated = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path other : files.toList()) {
        Matcher name = ROTATED.matcher(String.valueOf(other.getFileName()));
        if (name.matches()) {
          rotated.put(Integer.parseInt(name.group(1)), other);
        }
      }
    }
    int number = rotated.isEmpty() ? 1 : rotated.lastKey() + 1;
    Files.move(file, folder.resolve(String.format(Locale.ROOT, "audit-%06d.log", number)));
    while (rotated.size() >= rotatedFiles) {
      Files.delete(rotated.pollFirstEntry().getValue());
    }
  }
}
