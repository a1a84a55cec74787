package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deepc.opcua.server.Client.id;
import static org.deepc.opcua.server.Client.name;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.server.budget.SessionLimit;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedServer.Resolver.class)
class LimitsTest {
  private final SharedServer shared;
  private final FakeUnit unit;

  LimitsTest(SharedServer shared) {
    this.shared = shared;
    this.unit = shared.newUnit();
  }

  @Test
  void keepsToTheConfiguredLimitsButAdmitsOperatorsAndClosesAbandonedSessions() throws Exception {
    Map<String, String> keys =
        Map.of(
            "maxSessions",
            "2",
            "maxSubscriptionsPerSession",
            "1",
            "maxMonitoredItems",
            "3",
            "maxMonitoredItemsPerSession",
            "2",
            "anonymous",
            "observer");
    try (OperatorServer server = shared.start(keys);
        Client first = shared.connect(server.url());
        Client second = shared.connect(server.url())) {
      server.directory().add(unit);
      assertThatThrownBy(() -> shared.connect(server.url()))
          .hasStackTraceContaining("Bad_TooManySessions");
      Subscriber one = new Subscriber(first);
      assertThatThrownBy(() -> new Subscriber(first))
          .hasMessageContaining("Bad_TooManySubscriptions");

      Subscriber two = new Subscriber(second);
      List<String> results = new ArrayList<>();
      for (Subscriber subscriber : List.of(one, one, one, two, two)) {
        results.add(name(subscriber.watch(id(unit, "State"), 0).result().getStatusCode()));
      }
      String tooMany = "Bad_TooManyMonitoredItems";
      assertThat(results).containsExactly("Good", "Good", tooMany, "Good", tooMany);
      assertThat(first.call(unit, "ResetFault")).isEqualTo("Bad_UserAccessDenied");
      assertThat(first.attribute(NodeIds.Server_ServerCapabilities_MaxSessions, AttributeId.Value))
          .isEqualTo(uint(2));

      assertThatThrownBy(() -> login(server, Role.OBSERVER))
          .hasStackTraceContaining("Bad_TooManySessions");
      List<Client> operators = new ArrayList<>();
      for (int i = 0; i <= SessionLimit.RESERVED; i++) {
        operators.add(login(server, Role.OPERATOR));
        assertThat(operators.get(i).call(unit, "SwitchToPLL")).isEqualTo("Good");
      }
      for (Client operator : operators) {
        operator.milo().getTransport().disconnect().join();
      }

      first.milo().getTransport().disconnect().join();
      Client.eventually(
          () -> assertThatCode(() -> takesOverAnItem(server)).doesNotThrowAnyException());
      assertThat(second.value(unit, "State")).isEqualTo("PLL");
    }
  }

  @Test
  void refusesTooManyOperationsInOneRequest() {
    OpcUaClient milo = shared.anonymous.milo();
    NodeId p0 = id(unit, "Setpoints.P0");
    WriteValue write =
        new WriteValue(p0, AttributeId.Value.uid(), null, DataValue.valueOnly(new Variant(0.1)));
    ReadValueId read = new ReadValueId(p0, AttributeId.Value.uid(), null, null);
    assertThatThrownBy(() -> milo.write(Collections.nCopies(251, write)))
        .hasMessageContaining("Bad_TooManyOperations");
    assertThatThrownBy(
            () -> milo.read(0, TimestampsToReturn.Both, Collections.nCopies(10_001, read)))
        .hasMessageContaining("Bad_TooManyOperations");
    assertThatThrownBy(() -> history(51, false)).hasMessageContaining("Bad_TooManyOperations");
    assertThat(unit.received).isEmpty();
  }

  @Test
  void sharesOneHistoryReplyAmongItsTags() throws Exception {
    unit.log.run(2_000);
    assertThat(history(50, false))
        .hasSize(50)
        .allSatisfy(
            result -> {
              assertThat(shared.anonymous.values(result)).hasSize(1_000);
              assertThat(result.getContinuationPoint().length()).isPositive();
            });
    assertThat(history(1, true)[0].getContinuationPoint().length()).isZero();
  }

  @Test
  void aMessageBeyondTheLargestFailsAndReachesNoUnit() throws Exception {
    try (Client client = shared.connect(shared.server.url())) {
      assertThatThrownBy(
              () -> client.write(unit, "Data.Selected", "x".repeat(ServerLimits.MAX_MESSAGE_BYTES)))
          .isInstanceOf(UaException.class);
    }
    assertThat(unit.last().count()).isZero();
    assertThat(shared.anonymous.value(unit, "State")).isEqualTo("PLL");
  }

  @Test
  void endsTheConnectionOfAClientThatSendsMoreAllTheSame() throws IOException {
    ByteBuffer oversized = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
    oversized
        .put("OPNF".getBytes(StandardCharsets.US_ASCII))
        .putInt(ServerLimits.MAX_MESSAGE_BYTES + 1);

    try (Socket socket = new Socket("127.0.0.1", URI.create(shared.server.url()).getPort())) {
      socket.setSoTimeout((int) Client.PATIENCE.toMillis());
      socket.getOutputStream().write(Client.hello(shared.server.url()));
      ByteBuffer acknowledge = ByteBuffer.wrap(socket.getInputStream().readNBytes(28));
      assertThat(acknowledge.order(ByteOrder.LITTLE_ENDIAN).getInt(20))
          .isEqualTo(ServerLimits.MAX_MESSAGE_BYTES);
      socket.getOutputStream().write(oversized.array());
      assertThat(socket.getInputStream().readAllBytes())
          .asString(StandardCharsets.US_ASCII)
          .startsWith("ERRF");
    }
  }

  @Test
  void explainsAPortInUse() {
    String port = shared.server.url().replaceAll(".*:", "");
    assertThatThrownBy(() -> shared.start(Map.of("port", port)))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("port " + port + " on 127.0.0.1 is already in use");
  }

  private Client login(OperatorServer server, Role role) throws Exception {
    shared.as(role);
    return new Client(
        shared
            .connector(server.url())
            .user(role.label().toLowerCase(Locale.ROOT), SharedServer.PASSWORD)
            .connect());
  }

  private void takesOverAnItem(OperatorServer server) throws Exception {
    try (Client next = shared.connect(server.url())) {
      assertThat(name(new Subscriber(next).watch(id(unit, "State"), 0).result().getStatusCode()))
          .isEqualTo("Good");
    }
  }

  private HistoryReadResult[] history(int tags, boolean release) throws UaException {
    HistoryReadValueId p =
        new HistoryReadValueId(id(unit, "Measurements.P"), null, QualifiedName.NULL_VALUE, null);
    return shared
        .anonymous
        .milo()
        .historyRead(
            HistoryTest.between(0, 1e6),
            TimestampsToReturn.Both,
            release,
            Collections.nCopies(tags, p))
        .getResults();
  }
}
