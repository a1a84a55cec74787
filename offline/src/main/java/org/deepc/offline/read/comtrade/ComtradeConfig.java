package org.deepc.offline.read.comtrade;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.api.data.Signal;
import org.deepc.offline.read.cells.Numbers;
import org.deepc.offline.read.cells.Row;
import org.deepc.offline.read.cells.Stamp;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.common.Remarks;

/**
 * What a COMTRADE configuration says (IEEE C37.111 of 1991, 1999 or 2013).
 *
 * @param device the recorder's name
 * @param revision the year of the standard
 * @param analog the analogue channels
 * @param digital the names of the status channels
 * @param rates the sampling rates; none if the samples' own time stamps count
 * @param samples how many samples there should be
 * @param start the time of the first sample, if it is readable
 * @param encoding how the data is written
 * @param stampSeconds the seconds in one count of a time stamp
 */
record ComtradeConfig(
    String device,
    int revision,
    List<Channel> analog,
    List<String> digital,
    List<Rate> rates,
    long samples,
    Optional<Instant> start,
    Encoding encoding,
    double stampSeconds) {
  private static final Pattern COUNTS =
      Pattern.compile("(?i)\\s*\\d{1,6}\\s*,\\s*(\\d{1,6})\\s*A\\s*,\\s*(\\d{1,6})\\s*D[\\s,]*");

  /** The forms of a data file, with the bytes of an analogue value. */
  enum Encoding {
    ASCII(0),
    BINARY(2),
    BINARY32(4),
    FLOAT32(4);

    final int bytes;

    Encoding(int bytes) {
      this.bytes = bytes;
    }
  }

  /** A channel whose value is {@code (gain * stored + offset) * toPrimary}. */
  record Channel(Signal signal, double gain, double offset, double toPrimary) {}

  /** A rate in hertz that holds up to a sample's number. */
  record Rate(double hertz, long lastSample) {}

  static boolean isConfig(List<String> lines) {
    return lines.size() > 1 && COUNTS.matcher(lines.get(1)).matches();
  }

  static ComtradeConfig parse(List<String> text) {
    Matcher counts = COUNTS.matcher(text.size() > 1 ? text.get(1) : "");
    if (!counts.matches()) {
      throw new ReadException(
          "it is no COMTRADE configuration: line 2 must count the channels, like 6,6A,0D");
    }
    int analogCount = Integer.parseInt(counts.group(1));
    int digitalCount = Integer.parseInt(counts.group(2));
    ReadLimits.requireColumns(analogCount + digitalCount);
    Lines lines = new Lines(text);
    Row station = lines.next();
    lines.next();
    List<Channel> analog = Stream.generate(() -> channel(lines.next())).limit(analogCount).toList();
    List<String> digital = Stream.generate(() -> lines.next().cell(1)).limit(digitalCount).toList();
    lines.next();
    int rateCount = (int) number(lines.next(), 0);
    List<Rate> rates =
        Stream.generate(lines::next)
            .limit(Math.max(1, rateCount))
            .map(row -> new Rate(number(row, 0), (long) number(row, 1)))
            .toList();
    Row start = lines.next();
    lines.next();
    Encoding encoding = encoding(lines.next());
    int revision = station.cell(2).matches("\\d{4}") ? Integer.parseInt(station.cell(2)) : 1991;
    double multiplier = revision > 1991 && lines.hasNext() ? number(lines.next(), 0) : 1;
    boolean nanoseconds = start.cell(1).matches(".*\\.\\d{7,}");
    return new ComtradeConfig(
        station.cell(1),
        revision,
        analog,
        digital,
        rateCount > 0 && rates.stream().allMatch(rate -> rate.hertz() > 0) ? rates : List.of(),
        rates.get(rates.size() - 1).lastSample(),
        start(start, revision),
        encoding,
        multiplier * (nanoseconds ? 1e-9 : 1e-6));
  }

  /** Returns the analogue channels and then the status channels. */
  List<Signal> signals() {
    return Stream.concat(
            analog.stream().map(Channel::signal),
            digital.stream().map(name -> new Signal(name, "")))
        .toList();
  }

  /** Returns a sample's time in seconds, from its number or else its time stamp. */
  double time(double sample, double stamp) {
    if (rates.isEmpty()) {
      return stamp * stampSeconds;
    }
    double seconds = 0;
    double from = 1;
    for (Rate rate : rates.subList(0, rates.size() - 1)) {
      if (sample <= rate.lastSample()) {
        return seconds + (sample - from) / rate.hertz();
      }
      seconds += ((double) rate.lastSample() - from) / rate.hertz();
      from = (double) rate.lastSample();
    }
    return seconds + (sample - from) / rates.get(rates.size() - 1).hertz();
  }

  private static Channel channel(Row row) {
    if (row.cells().size() < 10 || row.width() > 13) {
      throw wrong(row, "does not have the 10 or 13 fields of an analogue channel");
    }
    double toPrimary = row.cell(12).equalsIgnoreCase("S") ? number(row, 10) / number(row, 11) : 1;
    if (!(toPrimary > 0 && Double.isFinite(toPrimary))) {
      throw wrong(row, "has no usable ratio of primary to secondary");
    }
    return new Channel(
        new Signal(row.cell(1), row.cell(4)), number(row, 5), number(row, 6), toPrimary);
  }

  private static Encoding encoding(Row row) {
    return Arrays.stream(Encoding.values())
        .filter(encoding -> encoding.name().equalsIgnoreCase(row.cell(0)))
        .findFirst()
        .orElseThrow(() -> wrong(row, "must be ASCII, BINARY, BINARY32 or FLOAT32"));
  }

  private static Optional<Instant> start(Row row, int revision) {
    Stamp stamp = Stamp.parse(row.cell(0) + " " + row.cell(1));
    if (stamp == null || !stamp.hasClock()) {
      return Optional.empty();
    }
    int month = stamp.date() / 100 % 100;
    int day = stamp.date() % 100;
    boolean monthFirst = revision == 1991;
    try {
      LocalDate date =
          LocalDate.of(stamp.date() / 10_000, monthFirst ? day : month, monthFirst ? month : day);
      Instant midnight = date.atStartOfDay(ZoneOffset.UTC).toInstant();
      return Optional.of(midnight.plusNanos(Math.round(stamp.seconds() * 1e9)));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  private static double number(Row row, int field) {
    double value = Numbers.parsePlain(row.cell(field), ReadOptions.DecimalMark.POINT);
    if (!Double.isFinite(value)) {
      throw wrong(row, "has " + Remarks.quote(row.cell(field)) + " where a number belongs");
    }
    return value;
  }

  private static ReadException wrong(Row row, String how) {
    return new ReadException("line " + row.line() + " of the COMTRADE configuration " + how);
  }

  private static final class Lines {
    private final List<String> text;
    private int done;

    Lines(List<String> text) {
      this.text = text;
    }

    boolean hasNext() {
      return done < text.size() && !text.get(done).trim().isEmpty();
    }

    Row next() {
      if (done == text.size()) {
        throw new ReadException("the COMTRADE configuration ends early, at line " + done);
      }
      String[] fields = Remarks.printable(text.get(done++)).split(",", -1);
      return new Row(done, Arrays.stream(fields).map(String::strip).toList());
    }
  }
}
