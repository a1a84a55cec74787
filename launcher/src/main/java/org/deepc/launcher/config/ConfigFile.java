package org.deepc.launcher.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deepc.api.config.ConfigException;
import org.deepc.common.Encodings;

/**
 * Reads {@code key = value} lines as editors save them. Unlike in a Java properties file, a
 * backslash is an ordinary character, and a stray line or a repeated key is an error.
 *
 * <p>The line {@code # format,deepc-config,1} gives the version. A file without it has version 1.
 */
public final class ConfigFile {
  static final int MAX_BYTES = 256 * 1024;

  private static final String VERSION = "1";
  private static final Pattern FORMAT =
      Pattern.compile("(?i)#\\s*format\\s*,\\s*deepc-config\\s*,\\s*(\\d+).*");
  private static final Pattern COMMENT = Pattern.compile("[#!;]|//");
  private static final Pattern ENTRY = Pattern.compile("(?s)([\\w.-]+)\\s*[=:]\\s*(.*)");
  private static final Pattern INVISIBLE = Pattern.compile("[\u200b\u001a]");

  /** Which code page a file has cannot be told, so no value may depend on it. */
  private static final Pattern SAME_IN_CODE_PAGES =
      Pattern.compile("(?s)[\\p{ASCII}µ]*|[\\p{ASCII}µ&&[^\"']]*\\s#.*");

  private ConfigFile() {}

  /**
   * Returns the file's values by key, in any letter case.
   *
   * @throws ConfigException if the file is too large or of a later version, or a line is wrong
   */
  public static Map<String, String> read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in.readNBytes(MAX_BYTES + 1));
    }
  }

  /** As {@link #read}, for the bytes of a file. */
  public static Map<String, String> parse(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new ConfigException("the file is larger than " + MAX_BYTES / 1024 + " KiB");
    }
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Charset encoding = Encodings.of(bytes);
    List<String> lines =
        INVISIBLE.matcher(Encodings.text(bytes, encoding)).replaceAll("").lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00a0', ' ').strip();
      checkVersion(line);
      if (line.isEmpty() || COMMENT.matcher(line).lookingAt()) {
        continue;
      }
      boolean uncertain = encoding.equals(Encodings.CODE_PAGE) || line.contains("\ufffd");
      if (uncertain && !SAME_IN_CODE_PAGES.matcher(line).matches()) {
        throw new ConfigException(
            "line " + (i + 1) + " has a letter in an unknown encoding; save the file as UTF-8");
      }
      Matcher entry = ENTRY.matcher(line);
      if (!entry.matches()) {
        throw new ConfigException("line " + (i + 1) + " must read 'key = value', or start with #");
      }
      String earlier = values.put(entry.group(1), entry.group(2));
      if (earlier != null && !earlier.equals(entry.group(2))) {
        throw new ConfigException(
            "line " + (i + 1) + " sets " + entry.group(1) + " a second time; keep one of the two");
      }
    }
    return values;
  }

  private static void checkVersion(String line) {
    Matcher format = FORMAT.matcher(line);
    if (format.matches() && !format.group(1).equals(VERSION)) {
      throw new ConfigException(
          "the file has format %s, and this release reads only format %s; upgrade DeePC"
              .formatted(format.group(1), VERSION));
    }
  }
}
