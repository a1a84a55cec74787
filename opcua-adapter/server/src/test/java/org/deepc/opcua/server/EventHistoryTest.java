package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.deepc.opcua.server.Client.id;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deepc.api.operator.Alarm;
import org.deepc.api.operator.State;
import org.deepc.api.plant.Quality;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.encoding.EncodingContext;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEvent;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryEventFieldList;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.LiteralOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServer.Resolver.class)
class EventHistoryTest {
  private static final DateTime EARLY = new DateTime(Instant.EPOCH);
  private static final DateTime LATE = new DateTime(Instant.parse("2999-01-01T00:00:00Z"));

  private final SharedServer shared;
  private final Client client;
  private final FakeUnit unit;

  EventHistoryTest(SharedServer shared) {
    this.shared = shared;
    this.client = shared.anonymous;
    this.unit = shared.newUnit();
  }

  @Test
  void pagesJoinToAUnitsEventsInEitherDirectionThoughTheyShareATime() throws Exception {
    unit.log.run(1, State.DEEPC, Quality.GOOD);
    // By way of the PLL, so two transitions at one time.
    unit.log.run(1, State.COLLECTING, Quality.GOOD);
    client.write(unit, "Setpoints.P0", 0.5);
    unit.alarms.put(Alarm.TRIP, "tripped");
    client.call(shared.newUnit(), "SwitchToPLL");

    List<String> messages = messages(id(unit, ""), EARLY, LATE, null);

    assertThat(messages)
        .map(message -> message.replace(unit.name(), "U"))
        .containsExactly(
            "U has started, or its server has, in the state DeePC",
            "U went from DeePC to PLL",
            "U went from PLL to Collecting",
            "Write of U.Setpoints.P0 by anonymous (0.0 -> 0.5) accepted: done",
            "tripped");
    Collections.reverse(messages);
    assertThat(messages(id(unit, ""), LATE, EARLY, null)).isEqualTo(messages);
    assertThat(messages(id(unit, ""), EARLY, LATE, NodeIds.ConditionType))
        .containsExactly("tripped");
  }

  @Test
  void anAlarmThatNobodyHasSeenIsBackWithItsUnit() throws Exception {
    unit.alarms.put(Alarm.TRIP, "tripped");
    Object eventId = client.value(unit, "Conditions.Trip.EventId");
    shared.server.directory().remove(unit);
    shared.server.directory().add(new FakeUnit(unit.name()));

    assertThat(client.value(unit, "Alarms.Trip")).isEqualTo(false);
    assertThat(client.value(unit, "Alarms.Unacknowledged")).isEqualTo(1);
    var result =
        client.call(
            id(unit, "Conditions.Trip"),
            NodeIds.AcknowledgeableConditionType_Acknowledge,
            eventId,
            LocalizedText.NULL_VALUE);
    assertThat(Client.name(result.getStatusCode())).isEqualTo("Good");
  }

  @Test
  void aTripWhileTheServerIsAwayIsRecordedWithItsTimeAndLeavesNoGap() throws Exception {
    unit.log.run(5, State.DEEPC, Quality.GOOD);
    shared.server.directory().remove(unit);
    unit.log.run(5, State.DEEPC, Quality.GOOD);
    unit.log.run(5, State.FALLBACK, Quality.GOOD);
    shared.server.directory().add(unit);

    assertThat(
            client.values(client.history(id(unit, "StateCode"), HistoryTest.between(0, 100), null)))
        .extracting(value -> value.value().value(), DataValue::sourceTime)
        .containsExactly(
            tuple(3, FakeCycles.timeOf(0)),
            tuple(3, FakeCycles.timeOf(4)),
            tuple(4, FakeCycles.timeOf(10)));
  }

  @Test
  void aJournalThatCannotBeWrittenIsAnAlarmAndStopsNoCommand(@TempDir Path data) throws Exception {
    Path obstacle = Files.createFile(data.resolve("journal"));
    try (OperatorServer server =
            OperatorServer.start(
                ServerSettings.of(Map.of("port", "0")),
                data,
                Clock.systemUTC(),
                shown -> shown.add(unit));
        Client own = shared.connect(server.url())) {
      assertThat(own.call(unit, "SwitchToPLL")).isEqualTo("Good");
      assertThat(own.value(unit, "Alarms.JournalFailed")).isEqualTo(true);

      Files.delete(obstacle);
      Client.eventually(() -> assertThat(own.value(unit, "Alarms.JournalFailed")).isEqualTo(false));
    }
  }

  /** Reads one event a page. */
  private List<String> messages(NodeId notifier, DateTime start, DateTime end, NodeId type)
      throws UaException {
    EncodingContext encoding = client.milo().getStaticEncodingContext();
    SimpleAttributeOperand[] select = {
      new SimpleAttributeOperand(
          NodeIds.BaseEventType,
          new QualifiedName[] {new QualifiedName(0, "Message")},
          AttributeId.Value.uid(),
          null)
    };
    ExtensionObject[] literal = {
      ExtensionObject.encode(encoding, new LiteralOperand(new Variant(type)))
    };
    ContentFilterElement[] where =
        type == null
            ? null
            : new ContentFilterElement[] {new ContentFilterElement(FilterOperator.OfType, literal)};
    var details =
        new ReadEventDetails(
            uint(1), start, end, new EventFilter(select, new ContentFilter(where)));
    List<String> messages = new ArrayList<>();
    ByteString point = null;
    do {
      HistoryReadResult result = client.history(notifier, details, point);
      HistoryEventFieldList[] events =
          ((HistoryEvent) result.getHistoryData().decode(encoding)).getEvents();
      assertThat(events).hasSizeLessThan(2);
      Stream.of(events)
          .forEach(
              event -> messages.add(((LocalizedText) event.getEventFields()[0].value()).text()));
      point = result.getContinuationPoint();
    } while (point.length() > 0);
    return messages;
  }
}
