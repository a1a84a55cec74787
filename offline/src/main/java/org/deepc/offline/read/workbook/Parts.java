package org.deepc.offline.read.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * One pass over a workbook's parts, which holds them to the limits and notes what the library
 * omits.
 */
final class Parts {
  private static final int MOST_MEGABYTES = 500;

  /** Shared texts and styles are held in memory, while worksheets are read row by row. */
  private static final int MOST_MEGABYTES_HELD = 50;

  private static final int MOST_MERGED = 10_000;
  private static final Pattern ISO_DATE = Pattern.compile("(\\st=[\"'])d([\"'])");
  private static final Pattern MERGED =
      Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3}[1-9]\\d{0,2}:[A-Z]{1,3}[1-9]\\d{0,2})[\"']");
  private static final Pattern RELATIONSHIP =
      Pattern.compile(
          "Relationship(?=[^<>]{0,999}\\sId=[\"']([^<\"']*))(?=[^<>]{0,999}\\sTarget=[\"']([^<\"']*))");

  private final Map<String, String> namesById = new HashMap<>();
  private final Map<String, List<CellRangeAddress>> merged = new HashMap<>();
  private final Set<String> withTextResults = new HashSet<>();
  private boolean hasIsoDates;

  private interface Reader {
    void read(String wholeTags) throws IOException;
  }

  Parts(ZipFile zip) throws IOException {
    List<? extends ZipEntry> parts = withoutMedia(zip);
    requireSize(parts);
    for (ZipEntry part : parts) {
      scan(zip, part, text -> note(part.getName(), text));
    }
  }

  /** Returns the ranges of merged cells in a sheet's first rows. */
  List<CellRangeAddress> merged(String sheetId) {
    return merged.getOrDefault(namesById.getOrDefault(sheetId, ""), List.of());
  }

  /** Returns whether some formula of a sheet gives text, which may be empty. */
  boolean hasTextResults(String sheetId) {
    return withTextResults.contains(namesById.getOrDefault(sheetId, ""));
  }

  /** Returns whether there are cells of the type for ISO 8601 dates, which the library refuses. */
  boolean hasIsoDates() {
    return hasIsoDates;
  }

  static InputStream withDatesAsText(ZipFile zip) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry part : withoutMedia(zip)) {
        copy.putNextEntry(new ZipEntry(part.getName()));
        scan(
            zip,
            part,
            text -> copy.write(ISO_DATE.matcher(text).replaceAll("$1str$2").getBytes(ISO_8859_1)));
      }
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  private void note(String name, String text) {
    if (name.endsWith("workbook.xml.rels")) {
      Matcher found = RELATIONSHIP.matcher(text);
      while (found.find()) {
        String target = found.group(2);
        namesById.put(
            found.group(1), target.startsWith("/") ? target.substring(1) : "xl/" + target);
      }
    }
    if (text.contains("mergeCell ")) {
      List<CellRangeAddress> ranges = merged.computeIfAbsent(name, key -> new ArrayList<>());
      MERGED
          .matcher(text)
          .results()
          .limit(MOST_MERGED - ranges.size())
          .forEach(found -> ranges.add(range(found.group(1))));
    }
    if (hasType(text, "str")) {
      withTextResults.add(name);
    }
    hasIsoDates |= hasType(text, "d");
  }

  private static CellRangeAddress range(String text) {
    try {
      return CellRangeAddress.valueOf(text);
    } catch (IllegalArgumentException backwards) {
      throw Workbook.damaged();
    }
  }

  private static boolean hasType(String text, String type) {
    return text.contains(" t=\"" + type + "\"") || text.contains(" t='" + type + "'");
  }

  private static List<? extends ZipEntry> withoutMedia(ZipFile zip) {
    return zip.stream().filter(part -> !part.getName().startsWith("xl/media/")).toList();
  }

  // The sizes in the directory give a quick answer, and counting holds the parts to them.
  private static void requireSize(List<? extends ZipEntry> parts) {
    ReadLimits.requireUnpacked(size(parts.stream()), MOST_MEGABYTES);
    if (size(
            parts.stream()
                .filter(
                    part ->
                        part.getName().matches("(?i).*(strings|styles|workbook|types.)\\.xml.*")))
        > MOST_MEGABYTES_HELD * 1_000_000L) {
      throw new ReadException(
          "its texts unpack to more than the limit of %d MB; save it as CSV"
              .formatted(MOST_MEGABYTES_HELD));
    }
  }

  private static long size(Stream<? extends ZipEntry> parts) {
    return parts.mapToLong(part -> Math.min(part.getSize(), ReadLimits.FILE_BYTES)).sum();
  }

  private static void scan(ZipFile zip, ZipEntry part, Reader reader) throws IOException {
    boolean isXml = part.getName().matches("xl/.*\\.(xml|rels)");
    long left = part.getSize();
    byte[] buffer = new byte[1 << 16];
    String rest = "";
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        left -= count;
        if (left < 0) {
          throw Workbook.damaged();
        }
        String text = rest + new String(buffer, 0, count, ISO_8859_1);
        int lastTag = isXml ? Math.max(0, text.lastIndexOf('<')) : text.length();
        reader.read(text.substring(0, lastTag));
        rest = text.substring(lastTag);
        if (rest.length() > 10 * ReadLimits.LINE_CHARACTERS) {
          throw new ReadException("a cell is longer than the limit of 1 MB; save it as CSV");
        }
      }
    }
    reader.read(rest);
  }
}
