package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.ReadOptions.Unit;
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
          ".*(time|stamp|zeit|zeitstempel)|(time|date|datum|epoch|elapsed|unix).*|ts?|temps|tiempo");
  private static final Pattern INDEX_NAME =
      Pattern.compile(
          "[nkix]|no|nr|idx|index|row|step|seq(uence)?|unnamed0|(sample|scan|record)(s|no|nr|number|index)?");
  private static final Pattern MILLIS_NAME = Pattern.compile("ms|msec|milli(tm|s|seconds?)");
  private static final Map<Unit, Pattern> UNIT_NAMES =
      new EnumMap<>(
          Map.of(
              Unit.NS, Pattern.compile("ns|nanosec(ond)?s?"),
              Unit.US, Pattern.compile("[uμ]s|microsec(ond)?s?"),
              Unit.MS, Pattern.compile("ms|msec|millis(ec(ond)?s?)?"),
              Unit.S, Pattern.compile("s|sec(ond)?s?|sek(unden)?"),
              Unit.MIN, Pattern.compile("min(ute[sn]?)?"),
              Unit.H, Pattern.compile("h|hrs?|hours?|std"),
              Unit.D, Pattern.compile("d|days?")));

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
    List<TimeSource> times = new ArrayList<>();
    Set<Integer> taken = new HashSet<>(signals);
    for (Column column : columns) {
      if (!taken.contains(column.index()) && (column.holdsStamps() || isElapsedTime(column))) {
        TimeSource source = at(column, columns, false);
        times.add(source);
        source.columns().forEach(part -> taken.add(part.index()));
      }
    }
    if (!times.isEmpty()) {
      return times;
    }
    if (!signals.contains(0) && runsLikeTime(columns.get(0))) {
      return List.of(new TimeSource(columns.get(0), null, null, false));
    }
    return columns.stream()
        .filter(column -> !signals.contains(column.index()) && isIndex(column))
        .limit(1)
        .map(column -> new TimeSource(column, null, null, options.timeUnit == null))
        .toList();
  }

  /** Returns the one that tells the most rows apart; of equals, the first with dates. */
  static Optional<TimeSource> finest(List<TimeSource> sources) {
    return sources.stream()
        .max(
            Comparator.comparingLong(TimeSource::distinctTimes)
                .thenComparing(source -> source.column().holdsStamps())
                .thenComparing(source -> -source.column().index()));
  }

  List<Column> columns() {
    return Stream.of(column, clock, millis).filter(Objects::nonNull).toList();
  }

  /** Returns the unit that the column's name or the row of units gives. */
  Optional<Unit> statedUnit() {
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

  private static Optional<Unit> unitOf(Column column) {
    String afterTime = column.key().replaceFirst("^(time(stamp)?|elapsed(time)?)(in)?", "");
    return Stream.of(Names.key(column.signal().unit()), afterTime)
        .flatMap(
            text ->
                UNIT_NAMES.entrySet().stream()
                    .filter(unit -> unit.getValue().matcher(text).matches())
                    .map(Map.Entry::getKey))
        .findFirst();
  }

  private static boolean isElapsedTime(Column column) {
    if (column.kind() != Column.Kind.NUMBER) {
      return false;
    }
    if (column.key().matches("time|timestamp|zeit")) {
      return true;
    }
    boolean named = column.signal().unit().isEmpty() && TIME_NAME.matcher(column.key()).matches();
    return (named || unitOf(column).isPresent()) && runsOneWay(column.numbers(), 0);
  }

  // Under any other name or none, a first column is time if it steps evenly and never turns.
  private static boolean runsLikeTime(Column column) {
    double[] numbers = column.numbers();
    if (!column.signal().unit().isEmpty() || isIndex(column) || !runsOneWay(numbers, 1)) {
      return false;
    }
    double[] steps =
        IntStream.range(1, numbers.length)
            .mapToDouble(i -> Math.abs(numbers[i] - numbers[i - 1]))
            .sorted()
            .toArray();
    return steps.length > 3 && steps[3 * steps.length / 4] < 1.6 * steps[steps.length / 4];
  }

  private static boolean isIndex(Column column) {
    double[] numbers = column.numbers();
    long unitSteps =
        IntStream.range(1, numbers.length)
            .filter(i -> Math.abs(numbers[i] - numbers[i - 1]) == 1)
            .count();
    return (column.index() == 0 || INDEX_NAME.matcher(column.key()).matches())
        && unitOf(column).isEmpty()
        && 2 * unitSteps > numbers.length
        && runsOneWay(numbers, 0);
  }

  // Whether nearly all moves go one way, and that part of all steps does.
  private static boolean runsOneWay(double[] numbers, double part) {
    long up = IntStream.range(1, numbers.length).filter(i -> numbers[i] > numbers[i - 1]).count();
    long down = IntStream.range(1, numbers.length).filter(i -> numbers[i] < numbers[i - 1]).count();
    long most = Math.max(up, down);
    return most > 10 * Math.min(up, down) && most >= part * (numbers.length - 1);
  }
}
