package org.deepc.common;

import com.ibm.icu.text.CharsetDetector;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the bytes of users' files into text, with ICU's detector. */
public final class Encodings {
  /** How every file that is not Unicode is read. */
  public static final Charset CODE_PAGE = Charset.forName("windows-1252");

  /** The confidence, out of 100, that ICU gives UTF-16 when it has no evidence for it. */
  private static final int NO_EVIDENCE = 10;

  private static final int CERTAIN = 100;

  /** The mark of UTF-32LE starts with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  /** The second form is UTF-8's mark, in a file that the user says is in a code page. */
  private static final Pattern BYTE_ORDER_MARK = Pattern.compile("\ufeff|^ï»¿");

  private Encodings() {}

  /**
   * Returns the encoding of a file that starts with these bytes. A byte-order mark decides. ICU
   * judges UTF-16 by 15 characters, so it is also shown some from the middle, where a table has
   * digits whatever the script of its names.
   */
  public static Charset of(byte[] start) {
    int middle = start.length / 8 * 4;
    return MARKED.stream()
        .filter(each -> startsWith(start, "\ufeff".getBytes(each)))
        .findFirst()
        .or(
            () ->
                detect(
                    Arrays.copyOfRange(start, middle, Math.min(start.length, middle + 32)),
                    "UTF-16",
                    CERTAIN))
        .or(() -> detect(start, "UTF", NO_EVIDENCE + 1))
        .orElse(CODE_PAGE);
  }

  private static boolean startsWith(byte[] bytes, byte[] mark) {
    return Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length);
  }

  // ICU's guesses at code pages are not taken: they rest on the statistics of prose, and read the
  // µs above a column of numbers as ľs.
  private static Optional<Charset> detect(byte[] bytes, String family, int leastConfidence) {
    return Stream.of(new CharsetDetector().setText(bytes).detectAll())
        .filter(
            match -> match.getName().startsWith(family) && match.getConfidence() >= leastConfidence)
        .map(match -> Charset.forName(match.getName()))
        .findFirst();
  }

  /** Returns a file's text, without byte-order marks. */
  public static String text(byte[] bytes) {
    return text(bytes, of(bytes));
  }

  /** Returns the text of a file whose encoding is known, without byte-order marks. */
  public static String text(byte[] bytes, Charset encoding) {
    return BYTE_ORDER_MARK.matcher(new String(bytes, encoding)).replaceAll("");
  }

  /** Returns how many characters a byte-order mark takes at the start of a file, or 0. */
  public static int markLength(byte[] start, Charset encoding) {
    Matcher mark =
        BYTE_ORDER_MARK.matcher(new String(start, 0, Math.min(4, start.length), encoding));
    return mark.lookingAt() ? mark.end() : 0;
  }
}
