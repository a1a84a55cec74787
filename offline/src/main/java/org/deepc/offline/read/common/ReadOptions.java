package org.deepc.offline.read.common;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What to read from a file. The fields that may be null settle what is otherwise found out from the
 * file; each belongs to the command-line option that the reader's messages name.
 */
public final class ReadOptions {
  /** The order of day and month in a date like 03/04/2026. */
  public enum DateOrder {
    DMY,
    MDY
  }

  /** The character before a number's fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** What stands between two cells. */
  public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    SPACE(' '),
    COMMA(',');

    /** The separator in the text. */
    public final char character;

    Separator(char character) {
      this.character = character;
    }
  }

  /** The unit of a time column that holds plain numbers. */
  public enum Unit {
    NS(1e-9),
    /** Windows and .NET count time in these. */
    TICKS(1e-7),
    US(1e-6),
    MS(1e-3),
    S(1),
    MIN(60),
    H(3600),
    D(86_400);

    /** One of this unit, in seconds. */
    public final double seconds;

    Unit(double seconds) {
      this.seconds = seconds;
    }
  }

  /** What a number means where columns have numbers for names. */
  public enum ColumnsBy {
    NAME,
    NUMBER
  }

  /** The signals to read, each by name or by number from 1. */
  public final List<String> columns;

  /** How many of the first columns are inputs, which resampling holds and does not interpolate. */
  public int inputs;

  /** Whether numbers among the columns are their names or their places. */
  public @Nullable ColumnsBy columnsBy;

  /** The worksheet or the MATLAB variable to read, by name or by number from 1. */
  public @Nullable String sheet;

  /** The text's encoding. */
  public @Nullable Charset encoding;

  /** The separator. */
  public @Nullable Separator separator;

  /** The decimal mark. */
  public @Nullable DecimalMark decimal;

  /** The line, from 1, that holds the names; 0 if there is none. */
  public @Nullable Integer headerLine;

  /** The time column, by name or number; {@code none} takes the rows as evenly spaced. */
  public @Nullable String time;

  /** The unit of the time column. */
  public @Nullable Unit timeUnit;

  /** The order of day and month. */
  public @Nullable DateOrder dateOrder;

  /** The period in seconds, for a file that does not give one. */
  public @Nullable Double period;

  /** The period in seconds to resample to. */
  public @Nullable Double resample;

  /** The longest time in seconds without a sample that resampling may bridge. */
  public @Nullable Double maxGap;

  /** In a file with one value a row, the column that names the signal. */
  public @Nullable String nameColumn;

  /** In a file with one value a row, the column that holds the value. */
  public @Nullable String valueColumn;

  /** What a quality column says of a good value; {@code any} ignores such columns. */
  public @Nullable String goodQuality;

  /** A number that stands for a missing value, such as -9999. */
  public @Nullable Double missing;

  /** Is told the part of the file read so far, from 0 to 1. */
  public DoubleConsumer progress = part -> {};

  private ReadOptions(List<String> columns) {
    this.columns = columns.stream().map(String::strip).toList();
  }

  /** Returns options that read these signals and find out all else from the file. */
  public static ReadOptions of(List<String> columns) {
    return new ReadOptions(columns);
  }
}
