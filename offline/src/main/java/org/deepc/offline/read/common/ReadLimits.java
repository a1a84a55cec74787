package org.deepc.offline.read.common;

/** The sizes past which a file is refused. */
public final class ReadLimits {
  public static final long FILE_BYTES = 2_000_000_000L;
  public static final int LINE_CHARACTERS = 100_000;
  public static final int COLUMNS = 5_000;

  public static final int FILES = 64;

  /** Rows times selected columns. */
  static final int VALUES = 20_000_000;

  private ReadLimits() {}

  public static void requireBytes(long bytes) {
    if (bytes > FILE_BYTES) {
      throw new ReadException("it is larger than the limit of 2 GB; export a shorter time");
    }
  }

  /** Refuses a compressed file whose contents pass a limit in megabytes. */
  public static void requireUnpacked(long bytes, int megabytes) {
    if (bytes > megabytes * 1_000_000L) {
      throw new ReadException(
          "it unpacks to more than the limit of %d MB; save fewer rows or signals, or save it as CSV"
              .formatted(megabytes));
    }
  }

  public static void requireColumns(int columns) {
    if (columns > COLUMNS) {
      throw new ReadException("it has more than " + COLUMNS + " signals; export fewer");
    }
  }

  public static void requireValues(long values) {
    if (values > VALUES) {
      throw new ReadException(
          "the selected columns hold more than the limit of 20 million values; export a shorter"
              + " time");
    }
  }
}
