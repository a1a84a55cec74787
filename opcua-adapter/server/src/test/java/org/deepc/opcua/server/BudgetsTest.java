package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deepc.opcua.server.Client.id;
import static org.deepc.opcua.server.Client.name;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.budget.Demands;
import org.deepc.opcua.server.events.EventFilters;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.FilterOperator;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.ContentFilterElement;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.ElementOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.EventFilter;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemModifyRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.SimpleAttributeOperand;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One client takes all that it can, beside the shared one that asks for little. */
@ExtendWith(SharedServer.Resolver.class)
class BudgetsTest {
  private final SharedServer shared;
  private final FakeUnit unit;
  private final Client greedy;
  private final OpcUaClient milo;

  BudgetsTest(SharedServer shared) throws Exception {
    this.shared = shared;
    this.unit = shared.newUnit();
    this.greedy = shared.connect(shared.server.url());
    this.milo = greedy.milo();
    unit.log.run(1);
  }

  @AfterEach
  void disconnect() throws Exception {
    greedy.close();
  }

  @Test
  void aBacklogArrivesWholeInMessagesThatFitAndOnlySomeWaitForAnAcknowledgement() throws Exception {
    Subscriber subscriber = new Subscriber(greedy);
    monitor(subscriber, 42);
    assertThat(receive(42)).isNotEmpty();

    List<PublishResponse> responses = new ArrayList<>();
    for (int pause = 0; pause < 2; pause++) {
      unit.log.run(Demands.MAX_QUEUE);
      responses.addAll(receive(42 * Demands.MAX_QUEUE));
    }

    assertThat(responses)
        .anyMatch(PublishResponse::getMoreNotifications)
        .allMatch(each -> bytes(each) < ServerLimits.MAX_MESSAGE_BYTES);
    PublishResponse last = responses.get(responses.size() - 1);
    List<UInteger> available = List.of(last.getAvailableSequenceNumbers());
    assertThat(
            responses.stream()
                .filter(
                    each -> available.contains(each.getNotificationMessage().getSequenceNumber()))
                .mapToLong(BudgetsTest::bytes)
                .sum())
        .isBetween(2_000_000L, 4_000_000L);
    assertThat(milo.republish(subscriber.id, available.get(0)).getNotificationMessage())
        .isNotNull();
    assertThatThrownBy(() -> milo.republish(subscriber.id, uint(2)))
        .hasMessageContaining("Bad_MessageNotAvailable");
  }

  @Test
  void itemsBeyondASessionsShareAreSlowedAndShortenedAndTheOthersGetWhatTheyAsk() throws Exception {
    Subscriber subscriber = new Subscriber(greedy);
    List<MonitoredItemCreateResult> items = monitor(subscriber, 2_000);

    assertThat(items).allMatch(item -> item.getStatusCode().isGood());
    assertThat(items.stream().mapToDouble(item -> 1000 / item.getRevisedSamplingInterval()).sum())
        .isBetween(150_000.0, 200_000.0);
    assertThat(items.stream().mapToLong(item -> item.getRevisedQueueSize().longValue()).sum())
        .isBetween(150_000L, 200_000L);
    MonitoringParameters most = new MonitoringParameters(uint(0), 0.0, null, uint(100_000), true);
    var modified =
        milo.modifyMonitoredItems(
            subscriber.id,
            TimestampsToReturn.Both,
            List.of(new MonitoredItemModifyRequest(items.get(0).getMonitoredItemId(), most)));
    assertThat(modified.getResults()[0].getRevisedQueueSize().longValue()).isLessThanOrEqualTo(100);
    try (Subscriber light = new Subscriber(shared.anonymous)) {
      MonitoredItemCreateResult item = light.watch(id(unit, "Measurements.P"), 0).result();
      assertThat(item.getRevisedSamplingInterval()).isZero();
      assertThat(item.getRevisedQueueSize()).isEqualTo(uint(Demands.MAX_QUEUE));
    }

    milo.deleteMonitoredItems(
        subscriber.id, items.stream().map(MonitoredItemCreateResult::getMonitoredItemId).toList());
    assertThat(monitor(subscriber, 42)).allMatch(item -> item.getRevisedSamplingInterval() == 0);
  }

  @Test
  void eventFiltersThatCostTooMuchAreRefused() throws Exception {
    Subscriber subscriber = new Subscriber(greedy);
    SimpleAttributeOperand[] fields = new SimpleAttributeOperand[EventFilters.MAX_FIELDS];
    Arrays.fill(
        fields,
        new SimpleAttributeOperand(
            NodeIds.BaseEventType,
            new QualifiedName[] {new QualifiedName(0, "Time")},
            AttributeId.Value.uid(),
            null));
    ExtensionObject[] itself = {
      ExtensionObject.encode(milo.getStaticEncodingContext(), new ElementOperand(uint(0)))
    };
    ContentFilter circular =
        new ContentFilter(
            new ContentFilterElement[] {new ContentFilterElement(FilterOperator.Not, itself)});
    ContentFilter all = new ContentFilter(null);

    assertThat(Stream.of(circular, all, all, all, all))
        .map(
            where ->
                name(
                    subscriber
                        .watch(
                            NodeIds.Server,
                            AttributeId.EventNotifier,
                            0,
                            new EventFilter(fields, where))
                        .result()
                        .getStatusCode()))
        .containsExactly(
            "Bad_EventFilterInvalid", "Good", "Good", "Good", "Bad_TooManyMonitoredItems");
  }

  @Test
  void theOldestOfTooManyPublishRequestsIsRefused() throws Exception {
    milo.createSubscription(60_000, uint(100), uint(10), uint(0), true, UByte.MIN);
    List<CompletableFuture<PublishResponse>> waiting =
        Stream.generate(() -> milo.publishAsync(List.of())).limit(110).toList();

    Client.eventually(() -> assertThat(waiting).filteredOn(CompletableFuture::isDone).hasSize(9));
    assertThatThrownBy(
            waiting.stream().filter(CompletableFuture::isDone).findFirst().orElseThrow()::join)
        .hasMessageContaining("Bad_TooManyPublishRequests");
  }

  @Test
  void aFloodOfRequestsWaitsAndIsRefusedWhileOthersAreServed() throws Exception {
    FakeUnit other = shared.newUnit();
    List<CompletableFuture<List<DataValue>>> flood;
    // Its first read holds a worker for as long as the unit does not answer.
    unit.mayAnswer = new CompletableFuture<>();
    try {
      flood =
          Stream.generate(
                  () ->
                      milo.readValuesAsync(0, TimestampsToReturn.Both, List.of(id(unit, "State"))))
              .limit(1_100)
              .toList();
      Client.eventually(
          () -> assertThat(flood).anyMatch(CompletableFuture::isCompletedExceptionally));
      try (Client operator = shared.connect(shared.server.url())) {
        assertThat(operator.call(other, "SwitchToPLL")).isEqualTo("Good");
      }
    } finally {
      unit.mayAnswer.complete(null);
    }

    List<String> answers =
        flood.stream()
            .map(
                read ->
                    read.handle(
                            (value, fault) ->
                                fault == null
                                    ? "Good"
                                    : name(
                                        UaException.extract(fault).orElseThrow().getStatusCode()))
                        .join())
            .toList();
    assertThat(answers)
        .containsOnly("Good", "Bad_ServerTooBusy")
        .filteredOn("Good"::equals)
        .hasSizeGreaterThan(1_000);
  }

  @Test
  void repeatedRefusalsAreMergedAndTheNextAcceptedWriteIsStillListed() throws Exception {
    for (int request = 0; request < 4; request++) {
      shared.as(Role.OBSERVER).milo().write(Collections.nCopies(250, write(0.1)));
    }
    greedy.write(write(0.2));

    assertThat(shared.auditLog())
        .filteredOn(line -> line.contains(unit.name() + ".Setpoints.P0"))
        .hasSizeBetween(2, 22)
        .last()
        .asString()
        .contains("\"accepted\":true");
    Client.eventually(
        () ->
            assertThat(shared.auditLog())
                .anyMatch(
                    line ->
                        line.contains("not listed") && line.contains("of observer at 127.0.0.1")));
  }

  @Test
  void writesBeyondASessionsRateAreRefusedButNeverTheSwitchToThePll() throws Exception {
    // A button that is let go does nothing else, so the test is quick.
    WriteValue release =
        new WriteValue(
            id(unit, "Commands.ResetFault"),
            AttributeId.Value.uid(),
            null,
            DataValue.valueOnly(new Variant(false)));
    assertThatThrownBy(
            () -> {
              for (int request = 0; request < 200; request++) {
                milo.write(Collections.nCopies(250, release));
              }
            })
        .hasMessageContaining("Bad_ServerTooBusy");

    WriteValue toPll =
        new WriteValue(
            id(unit, "Commands.SwitchToPLL"),
            AttributeId.Value.uid(),
            null,
            DataValue.valueOnly(new Variant(true)));
    assertThat(milo.write(Collections.nCopies(250, toPll)).getResults())
        .allMatch(StatusCode::isGood);
    assertThat(shared.anonymous.write(write(0.2))).isEqualTo("Good");
  }

  private WriteValue write(double p0) {
    return new WriteValue(
        id(unit, "Setpoints.P0"),
        AttributeId.Value.uid(),
        null,
        DataValue.valueOnly(new Variant(p0)));
  }

  private List<MonitoredItemCreateResult> monitor(Subscriber subscriber, int items)
      throws UaException {
    var item =
        new MonitoredItemCreateRequest(
            new ReadValueId(id(unit, "Measurements.P"), AttributeId.Value.uid(), null, null),
            MonitoringMode.Reporting,
            new MonitoringParameters(uint(0), 0.0, null, uint(100_000), true));
    return List.of(
        milo.createMonitoredItems(
                subscriber.id, TimestampsToReturn.Both, Collections.nCopies(items, item))
            .getResults());
  }

  /** Publishes without acknowledging until exactly so many values have come. */
  private List<PublishResponse> receive(int values) throws UaException {
    // Making an item waits for a round of publishing, so that the whole backlog is queued.
    try (Subscriber other = new Subscriber(shared.anonymous)) {
      other.watch(id(unit, "State"), 0);
    }
    List<PublishResponse> responses = new ArrayList<>();
    long deadline = System.nanoTime() + Client.PATIENCE.toNanos();
    int count = 0;
    while (count < values && System.nanoTime() < deadline) {
      PublishResponse response = milo.publish(List.of());
      for (ExtensionObject data : response.getNotificationMessage().getNotificationData()) {
        count +=
            ((DataChangeNotification) data.decode(milo.getStaticEncodingContext()))
                .getMonitoredItems()
                .length;
        responses.add(response);
      }
    }
    assertThat(count).isEqualTo(values);
    return responses;
  }

  private static long bytes(PublishResponse response) {
    return ((ByteString) response.getNotificationMessage().getNotificationData()[0].getBody())
        .length();
  }
}
