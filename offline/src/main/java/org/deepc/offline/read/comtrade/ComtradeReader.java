package org.deepc.offline.read.comtrade;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.common.Encodings;
import org.deepc.offline.read.cells.TextFile;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.deepc.offline.read.tracks.Contents;

/** Finds the parts of a COMTRADE record: a .cfg with its .dat, or both in one .cff. */
public final class ComtradeReader {
  private static final int LARGEST_CONFIG = 1 << 20;
  private static final Pattern SECTION = Pattern.compile("(?i)---\\s*file type:\\s*([a-z]{3})");

  private ComtradeReader() {}

  public static boolean recognises(Path file) throws IOException {
    if (!hasExtension(file, "dat")) {
      return hasExtension(file, "cfg") || hasExtension(file, "cff");
    }
    Optional<Path> config = sibling(file, "cfg");
    if (config.isEmpty()) {
      return false;
    }
    try (InputStream in = Files.newInputStream(config.get())) {
      return ComtradeConfig.isConfig(Encodings.text(in.readNBytes(1024)).lines().toList());
    }
  }

  public static Contents read(Path file, ReadOptions options, Remarks remarks) throws IOException {
    if (hasExtension(file, "cff")) {
      try (InputStream in = TextFile.stream(file, options.progress)) {
        return ComtradeData.read(parse(configSection(in), options), in, options, remarks);
      }
    }
    ComtradeConfig config;
    try (InputStream in = TextFile.stream(sibling(file, "cfg").orElse(file), part -> {})) {
      config = parse(in.readNBytes(LARGEST_CONFIG), options);
    }
    Path data =
        sibling(file, "dat")
            .orElseThrow(
                () ->
                    new ReadException(
                        "its samples are in a .dat file of the same name, which is not beside it"));
    try (InputStream in = TextFile.stream(data, options.progress)) {
      return ComtradeData.read(config, in, options, remarks);
    }
  }

  private static ComtradeConfig parse(byte[] bytes, ReadOptions options) throws IOException {
    try (TextFile text = TextFile.of(new ByteArrayInputStream(bytes), options.encoding)) {
      return ComtradeConfig.parse(Encodings.text(bytes, text.charset()).lines().toList());
    }
  }

  // Returns the CFG section, and leaves the stream at the start of the samples.
  private static byte[] configSection(InputStream in) throws IOException {
    ByteArrayOutputStream config = new ByteArrayOutputStream();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    String section = "";
    for (int done = 0; !section.equalsIgnoreCase("DAT"); done++) {
      int next = in.read();
      if (next < 0 || done > 16 * LARGEST_CONFIG) {
        throw new ReadException("it has no line '--- file type: DAT', as a COMTRADE .cff must");
      }
      line.write(next);
      if (next == '\n') {
        Matcher marker = SECTION.matcher(line.toString(StandardCharsets.ISO_8859_1));
        if (marker.find()) {
          section = marker.group(1);
        } else if (section.equalsIgnoreCase("CFG")) {
          line.writeTo(config);
        }
        line.reset();
      }
    }
    return config.toByteArray();
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  private static Optional<Path> sibling(Path file, String extension) {
    if (hasExtension(file, extension)) {
      return Optional.of(file);
    }
    String name = file.getFileName().toString();
    String stem = name.substring(0, name.length() - extension.length());
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(each -> file.resolveSibling(stem + each))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
