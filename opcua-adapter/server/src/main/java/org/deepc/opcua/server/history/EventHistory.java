package org.deepc.opcua.server.history;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.deepc.opcua.server.events.Event;
import org.deepc.opcua.server.events.EventFilters;
import org.deepc.opcua.server.events.EventNode;
import org.deepc.opcua.server.journal.Entry;
import org.deepc.opcua.server.journal.Journal;
import org.deepc.opcua.server.ua.Refusal;
import org.deepc.opcua.server.ua.Sizes;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.events.EventContentFilter;
import org.eclipse.milo.opcua.sdk.server.events.FilterContext;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEventFieldList;

/** One reply's events of a unit or of the whole server, read from the journal. */
final class EventHistory {
  /** A filter that matches little gets a continuation point after this much work. */
  private static final int MAX_FIELDS_EXAMINED = 500_000;

  private final Journal journal;
  private final FilterContext context;
  private final EventFilter filter;
  private final int maxExamined;

  /** Some events, and what is left to read after them. */
  record Page(List<HistoryEventFieldList> events, Optional<RawRead> rest) {}

  private record Asker(OpcUaServer getServer, Optional<Session> getSession)
      implements FilterContext {}

  EventHistory(Journal journal, Session session, EventFilter asked) throws Refusal {
    this.journal = journal;
    this.context = new Asker(session.getServer(), Optional.of(session));
    EventFilters filters = new EventFilters(session.getServer().getStaticEncodingContext());
    this.maxExamined = MAX_FIELDS_EXAMINED / filters.weigh(asked);
    this.filter = filters.lenient(asked);
  }

  /**
   * Reads up to a number of events and of bytes.
   *
   * @param source a unit or simulator; empty for all events
   */
  Page read(String source, RawRead read, int limit, long bytes) throws Refusal {
    long room = read.count() > 0 ? Math.min(limit, read.count()) : limit;
    List<HistoryEventFieldList> events = new ArrayList<>();
    long bytesLeft = bytes;
    int examined = 0;
    for (Iterator<Entry> entries = journal.from(read.from(), read.forward()); entries.hasNext(); ) {
      Entry entry = entries.next();
      if (read.endsAt(entry.ticks())) {
        break;
      }
      if (wasSent(entry, read) || !(source.isEmpty() || source.equals(entry.source()))) {
        continue;
      }
      if (events.size() >= room || bytesLeft <= 0 || examined++ >= maxExamined) {
        return new Page(events, read.after(events.size(), entry.ticks(), entry.place()));
      }
      Optional<Variant[]> fields = select(entry.event());
      if (fields.isPresent()) {
        events.add(new HistoryEventFieldList(fields.get()));
        bytesLeft -= Sizes.of(fields.get());
      }
    }
    return new Page(events, Optional.empty());
  }

  private static boolean wasSent(Entry entry, RawRead read) {
    return read.place() != 0
        && entry.ticks() == read.from()
        && (read.forward() ? entry.place() < read.place() : entry.place() > read.place());
  }

  private Optional<Variant[]> select(Event event) throws Refusal {
    EventNode node = new EventNode(context.getServer().getOpcUaNamespace().getNodeContext(), event);
    try {
      return EventContentFilter.evaluate(context, filter.getWhereClause(), node)
          ? Optional.of(
              EventContentFilter.select(
                  context, Objects.requireNonNull(filter.getSelectClauses()), node))
          : Optional.empty();
    } catch (UaException e) {
      throw new Refusal(StatusCodes.Bad_EventFilterInvalid, "the filter cannot be evaluated");
    }
  }
}
