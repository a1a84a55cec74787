package org.deepc.common;

import com.ibm.icu.text.CharsetDetector;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the bytes of users' files into text, with ICU's detector. */
public final class Encodings {
  /** How every file that is not Unicode is read. */
  public static final Charset CODE_PAGE = Charset.forName("windows-1252");

  /** The confidence, out of 100, that ICU gives UTF-16 when it has no evidence for it. */
  private static final int NO_EVIDENCE = 10;

  /** The second form is UTF-8's mark, in a file that an editor went on with in a code page. */
  private static final Pattern BYTE_ORDER_MARK = Pattern.compile("\ufeff|^ï»¿");

  private Encodings() {}

  /**
   * Returns the encoding of a file that starts with these bytes. ICU's guesses at code pages are
   * not taken: they rest on the statistics of prose, and read the µs above a column of numbers as
   * ľs.
   */
  public static Charset of(byte[] start) {
    return Stream.of(new CharsetDetector().setText(start).detectAll())
        .filter(match -> match.getName().startsWith("UTF") && match.getConfidence() > NO_EVIDENCE)
        .map(match -> Charset.forName(match.getName()))
        .findFirst()
        .orElse(CODE_PAGE);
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
