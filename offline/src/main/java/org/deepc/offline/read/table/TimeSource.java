package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;
import org.jspecify.annotations.Nullable;

/**
 * The columns that tell a row's time.
 *
 * @param column the main one
 * @param clock the time of day, if the main one holds only the date
 * @param millis milliseconds to add, which some historians keep apart
 * @param isIndex whether it counts samples, not time
 */
record TimeSource(Column column, @Nullable Column clock, @Nullable Column millis, boolean isIndex) {
  private static final Pattern TIME_NAME =
      Pattern.compile(
          ".*(time|stamp|zeit|zeitstempel)|(time|date|datum|epoch|elapsed|unix).*"
              + "|ts?|tout|xaxis|temps|tiempo");
  private static final Pattern INDEX_NAME =
      Pattern.compile(
          "[nkix]|no|nr|idx|index|row|step|seq(uence)?|unnamed0|(sample|scan|record)(s|no|nr|number|index)?");
  private static final Pattern MILLIS_NAME = Pattern.compile("ms|msec|milli(tm|s|seconds?)");
  private static final Pattern BEFORE_UNIT =
      Pattern.compile("^(time(stamp)?|elapsed(time)?|zeit)(in)?");

  /** Two clocks of the same rows differ by less than this share of a step, for all their jitter. */
  private static final double SAME_RATE = 0.1;

  /** Returns the source that the user named, or else all that the table has, from the left. */
  static List<TimeSource> find(Heading heading, Set<Integer> signals, ReadOptions options) {
    List<Column> columns = heading.columns();
    if (options.time != null) {
      if (options.time.equalsIgnoreCase("none")) {
        return List.of();
      }
      Column named = heading.find(options.time);
      return List.of(at(named, columns, options.timeUnit == null && isIndex(named)));
    }
    List<Column> free =
        columns.stream()
            .filter(each -> each.isFilled() && !signals.contains(each.index()))
            .toList();
    Optional<Column> first =
        columns.stream().filter(Column::isFilled).findFirst().filter(free::contains);
    List<Column> blocks = first.map(column -> startsOfBlocks(column, columns)).orElse(List.of());
    List<TimeSource> times = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (Column column : free) {
      if (!taken.contains(column.index())
          && (column.holdsStamps() || isElapsedTime(column) || blocks.contains(column))) {
        TimeSource source = at(column, columns, false);
        times.add(source);
        source.columns().forEach(part -> taken.add(part.index()));
      }
    }
    if (!times.isEmpty()) {
      return times;
    }
    return first
        .filter(column -> runsLikeTime(column) && !isIndex(column))
        .map(column -> new TimeSource(column, null, null, false))
        .or(
            () ->
                free.stream()
                    .filter(TimeSource::isIndex)
                    .findFirst()
                    .map(column -> new TimeSource(column, null, null, options.timeUnit == null)))
        .stream()
        .toList();
  }

  /**
   * Returns the one that tells the most rows apart; of equals, the first with dates.
   *
   * @throws ReadException if two are clocks of different signals, which nothing assigns to them
   */
  static Optional<TimeSource> finest(List<TimeSource> sources) {
    List<Column> clocks =
        sources.stream().map(TimeSource::column).filter(Column::runsOneWay).toList();
    for (Column other : clocks) {
      Column first = clocks.get(0);
      if (areSiblings(first, other)
          && unitOf(first).equals(unitOf(other))
          && Math.abs(other.usualStep() / first.usualStep() - 1) > SAME_RATE) {
        throw new ReadException(
            "the times %s and %s step differently; give --time with the one that belongs to the signals"
                .formatted(Remarks.quote(first.name()), Remarks.quote(other.name())));
      }
    }
    return sources.stream()
        .max(
            Comparator.comparingLong(TimeSource::distinctTimes)
                .thenComparing(source -> source.column().holdsStamps())
                .thenComparing(source -> -source.column().index()));
  }

  /** Returns whether a label is a usual one for a time or an index. */
  static boolean isName(String label) {
    String key = Names.key(Names.bare(label));
    return TIME_NAME.matcher(key).matches() || INDEX_NAME.matcher(key).matches();
  }

  /** Returns whether two columns of times look like those of two groups of channels. */
  static boolean areSiblings(Column one, Column other) {
    return one.label().equals(other.label())
        || Numbers.guess(one.samples().get(0)) == Numbers.guess(other.samples().get(0))
        || (one.kind() == other.kind()
            && Stream.of(one, other)
                .allMatch(each -> each.label().matches("t[_\\d].*|(?i)time.+")));
  }

  List<Column> columns() {
    return Stream.of(column, clock, millis).filter(Objects::nonNull).toList();
  }

  /** Returns the unit that the column's name, its cells or the rows above it give; or empty. */
  String statedUnit() {
    return unitOf(column);
  }

  private long distinctTimes() {
    long product = 1;
    for (Column part : columns()) {
      product *= part.samples().stream().distinct().count();
    }
    return Math.min(product, column.samples().size());
  }

  private static TimeSource at(Column column, List<Column> columns, boolean isIndex) {
    Column main = column;
    Column clock = null;
    int next = column.index() + 1;
    Column.Kind beside = next < columns.size() ? columns.get(next).kind() : Column.Kind.EMPTY;
    if (column.kind() == Column.Kind.DATE && beside == Column.Kind.CLOCK) {
      clock = columns.get(next++);
    } else if (column.kind() == Column.Kind.CLOCK && beside == Column.Kind.DATE) {
      main = columns.get(next++);
      clock = column;
    }
    boolean hasMillis =
        column.holdsStamps()
            && next < columns.size()
            && MILLIS_NAME.matcher(columns.get(next).key()).matches()
            && Arrays.stream(columns.get(next).numbers()).allMatch(ms -> ms < 1000);
    return new TimeSource(main, clock, hasMillis ? columns.get(next) : null, isIndex);
  }

  // Channels sampled at different rates stand side by side, each group after a time of its own.
  private static List<Column> startsOfBlocks(Column first, List<Column> columns) {
    List<Column> starts =
        columns.stream()
            .filter(column -> runsLikeTime(column) && isLike(first, column, columns))
            .toList();
    return starts.size() > 1 && starts.contains(first) ? starts : List.of();
  }

  private static boolean isLike(Column first, Column column, List<Column> columns) {
    if (first.key().isEmpty() || column.key().isEmpty()) {
      return column.equals(first) || !columns.get(column.index() - 1).isFilled();
    }
    return (first.key().startsWith("t")
            && column.key().startsWith("t")
            && areSiblings(first, column))
        || column.label().equals(first.label());
  }

  private static String unitOf(Column column) {
    String afterTime = BEFORE_UNIT.matcher(column.key()).replaceFirst("");
    return column.signal().unit().isEmpty() && Units.isTime(afterTime)
        ? afterTime
        : column.signal().unit();
  }

  private static boolean isElapsedTime(Column column) {
    if (column.kind() != Column.Kind.NUMBER) {
      return false;
    }
    if (column.key().matches("time|timestamp|zeit")) {
      return true;
    }
    String unit = unitOf(column);
    boolean named = !Units.isKnown(unit) || unit.equals("-");
    return (Units.isTime(unit) || (named && TIME_NAME.matcher(column.key()).matches()))
        && Column.runsOneWay(column.numbers(), 0);
  }

  // Under any other name or none, a column may be time if it steps evenly and never turns.
  private static boolean runsLikeTime(Column column) {
    String unit = column.signal().unit();
    return column.runsOneWay() && (unit.isEmpty() || Units.isTime(unit));
  }

  private static boolean isIndex(Column column) {
    double[] numbers = column.numbers();
    long unitSteps =
        IntStream.range(1, numbers.length)
            .filter(i -> Math.abs(numbers[i] - numbers[i - 1]) == 1)
            .count();
    return (column.index() == 0 || INDEX_NAME.matcher(column.key()).matches())
        && !Units.isTime(unitOf(column))
        && 2 * unitSteps > numbers.length
        && Column.runsOneWay(numbers, 0);
  }
}
