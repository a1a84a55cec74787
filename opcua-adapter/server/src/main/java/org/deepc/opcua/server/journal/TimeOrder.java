package org.deepc.opcua.server.journal;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Merges the records of many files by time. A file is read only when its turn comes, so the files
 * may overlap, as they do across topics and after the clock was set back.
 */
final class TimeOrder implements Iterator<Entry> {
  private final List<Segment> files;
  private final long from;
  private final int sign;
  private final PriorityQueue<Entry> loaded;
  private @Nullable PriorityQueue<Unread> unread;

  /** A file, and the first of its times in the direction of reading, times the sign. */
  private record Unread(Segment file, long first) {}

  TimeOrder(List<Segment> files, long from, boolean forward) {
    this.files = files;
    this.from = from;
    this.sign = forward ? 1 : -1;
    Comparator<Entry> rising =
        Comparator.comparingLong(Entry::ticks).thenComparingLong(Entry::place);
    this.loaded = new PriorityQueue<>(forward ? rising : rising.reversed());
  }

  @Override
  public boolean hasNext() {
    if (unread == null) {
      unread = survey();
    }
    while (!unread.isEmpty()
        && (loaded.isEmpty() || unread.element().first() <= sign * loaded.element().ticks())) {
      unread.remove().file().entries().stream()
          .filter(entry -> entry.mark() != Entry.CARRIED && isWanted(entry.ticks()))
          .forEach(loaded::add);
    }
    return !loaded.isEmpty();
  }

  @Override
  public Entry next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return loaded.remove();
  }

  private PriorityQueue<Unread> survey() {
    PriorityQueue<Unread> found = new PriorityQueue<>(Comparator.comparingLong(Unread::first));
    for (Segment file : files) {
      Segment.Span span = file.span();
      if (span.earliest() <= span.latest()
          && (isWanted(span.earliest()) || isWanted(span.latest()))) {
        found.add(new Unread(file, sign > 0 ? span.earliest() : -span.latest()));
      }
    }
    return found;
  }

  private boolean isWanted(long ticks) {
    return sign * ticks >= sign * from;
  }
}
