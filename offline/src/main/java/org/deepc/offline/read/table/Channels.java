package org.deepc.offline.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deepc.offline.read.cells.Names;
import org.deepc.offline.read.cells.Units;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;

/** The signals that several sheets offer, as when a scope saves a file for each channel. */
final class Channels {
  /**
   * One of them.
   *
   * @param aliases what else it is called, if it is the only signal in its sheet
   */
  record Offer(Sheet sheet, Column column, List<String> aliases) {
    String fullName() {
      return sheet.name() + ":" + column.name();
    }
  }

  private final List<Offer> offers = new ArrayList<>();

  Channels(Map<Sheet, Heading> sheets, ReadOptions options) {
    sheets.forEach(
        (sheet, heading) -> {
          List<Column> signals = signals(heading, options);
          for (Column column : signals) {
            List<String> aliases = new ArrayList<>();
            if (signals.size() == 1) {
              aliases.addAll(heading.settings().namesOf(column));
              LongLayout.names(heading)
                  .filter(tags -> tags.samples().stream().distinct().count() == 1)
                  .ifPresent(tags -> aliases.add(Remarks.printable(tags.samples().get(0))));
              aliases.add(sheet.name());
            }
            offers.add(new Offer(sheet, column, aliases));
          }
        });
  }

  boolean areOneToASheet() {
    return offers.stream().noneMatch(offer -> offer.aliases().isEmpty());
  }

  /** Returns those asked for. A number counts the signals through all sheets, without the times. */
  List<Offer> select(ReadOptions options) {
    List<String> labels = offers.stream().map(offer -> offer.column().label()).toList();
    boolean digitsAreNames = Names.digitsAreNames(options, labels);
    List<Integer> found =
        options.columns.stream()
            .map(
                typed ->
                    Names.isPosition(typed) && !digitsAreNames
                        ? Names.find(typed, labels)
                        : find(typed, labels))
            .toList();
    return Names.requireDistinct(options, found).stream().map(offers::get).toList();
  }

  /** Returns the shortest name that tells a signal from the others. */
  String nameOf(Offer offer) {
    Column column = offer.column();
    boolean tells =
        !column.label().isEmpty()
            && !Units.isKnown(column.label())
            && offers.stream().filter(other -> other.column().name().equals(column.name())).count()
                == 1;
    if (tells) {
      return column.name();
    }
    return offer.aliases().stream()
        .filter(
            alias -> offers.stream().filter(other -> other.aliases().contains(alias)).count() == 1)
        .findFirst()
        .orElse(offer.fullName());
  }

  private int find(String typed, List<String> labels) {
    // "CH1" is in "F0001CH1" and "C1" in "C1Trace", but neither in "CH12".
    Pattern inName =
        Pattern.compile(
            typed.matches("\\p{L}+\\d+")
                ? "(?i)" + Pattern.quote(typed) + "(?!\\d)"
                : "(?i)(?<![\\p{L}\\d])" + Pattern.quote(typed) + "(?![\\p{L}\\d])");
    List<Integer> hits =
        Stream.of(
                Names.hits(typed, labels),
                where(offer -> offer.aliases().stream().anyMatch(alias -> isName(typed, alias))),
                Names.hits(typed, offers.stream().map(Offer::fullName).toList()),
                where(
                    offer ->
                        !offer.aliases().isEmpty() && inName.matcher(offer.sheet().name()).find()))
            .filter(each -> !each.isEmpty())
            .min(Comparator.comparing(each -> each.size() > 1))
            .orElseThrow(
                () ->
                    new ReadException(
                        "it has no column %s; %s"
                            .formatted(
                                Remarks.quote(typed),
                                Names.list(offers.stream().map(this::nameOf).toList()))));
    if (hits.size() > 1) {
      throw new ReadException(
          "%s may be %s or %s; give one of those names"
              .formatted(
                  Remarks.quote(typed),
                  Remarks.quote(offers.get(hits.get(0)).fullName()),
                  Remarks.quote(offers.get(hits.get(1)).fullName())));
    }
    return hits.get(0);
  }

  private static boolean isName(String typed, String alias) {
    return Names.matches(typed, alias)
        || Names.matches(typed.replaceFirst("\\.\\p{L}{3,4}$", ""), alias);
  }

  private List<Integer> where(Predicate<Offer> test) {
    return IntStream.range(0, offers.size()).filter(i -> test.test(offers.get(i))).boxed().toList();
  }

  private static List<Column> signals(Heading heading, ReadOptions options) {
    List<Column> signals = new ArrayList<>(heading.columns());
    signals.removeIf(column -> column.kind() != Column.Kind.NUMBER);
    boolean lacksNamedTime =
        options.time != null
            && !Names.isPosition(options.time)
            && Names.hits(options.time, heading.labels()).isEmpty();
    ReadOptions asFound = lacksNamedTime ? ReadOptions.of(options.columns) : options;
    List<Column> numeric = List.copyOf(signals);
    TimeSource.find(heading, Set.of(), asFound).forEach(time -> signals.removeAll(time.columns()));
    if (signals.size() > 1) {
      signals.removeIf(column -> column.runsOneWay() && TimeSource.isName(column.label()));
      signals.removeIf(QualityColumn::isQuality);
    }
    return signals.isEmpty() ? numeric : signals;
  }
}
