package org.deepc.benchmarks.server;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.channel.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.deepc.app.client.OperatorClient;
import org.deepc.common.Defaults;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.client.ClientSecurity;
import org.deepc.opcua.security.client.ConnectionFailure;
import org.deepc.opcua.security.client.Connector;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;

/**
 * Clients that keep to the protocol and to the stated limits, but take all that they can get.
 * {@link RudeLoad} runs them in a process of their own.
 */
public final class RudeClients {
  private static final NodeId P = Ids.of(Defaults.UNIT, "Measurements.P");

  private final String url;

  private final Map<String, Integer> endings = new ConcurrentSkipListMap<>();

  /** What a client does with one session. */
  private interface Habit {
    void indulge(OpcUaClient client, Channel socket) throws UaException;
  }

  private RudeClients(String url) {
    this.url = url;
  }

  /**
   * Sets them on the server at a URL until a line is read, and then tells how their sessions ended.
   */
  public static void main(String[] args) throws IOException {
    RudeClients clients = new RudeClients(args[0]);
    System.out.println("ready for " + args[0]);
    clients.start();
    System.in.read();
    System.out.println(clients.endings);
  }

  private void start() {
    for (int twice = 0; twice < 2; twice++) {
      start("never acknowledges", this::neverAcknowledge);
      start("never publishes", this::neverPublish);
      start("stalls", this::stall);
      start("reads", this::read);
    }
    start("floods", this::flood);
    start("reads history", this::readHistory);
    start("writes in vain", this::writeInVain);
    start("vanishes", this::vanish);
    start("reads and comes back", this::readOnce);
  }

  private void start(String name, Habit habit) {
    Thread thread =
        new Thread(
            () -> {
              while (true) {
                endings.merge(name + ": " + once(habit), 1, Integer::sum);
                OperatorClient.pause(Duration.ofMillis(200));
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  /** Ends every session by dropping its socket. */
  private String once(Habit habit) {
    AtomicReference<Channel> socket = new AtomicReference<>();
    try {
      OpcUaClient client =
          new Connector(url, new SecurityFolder(Path.of("unused"), Clock.systemUTC()), "rude")
              .security(ClientSecurity.NONE)
              .timeout(Duration.ofSeconds(30))
              .transport(
                  options ->
                      options.setChannelPipelineCustomizer(
                          pipeline -> socket.set(pipeline.channel())))
              .connect();
      try {
        habit.indulge(client, Objects.requireNonNull(socket.get()));
        return "left";
      } finally {
        client.getTransport().disconnect().join();
        // With the socket gone, this only keeps Milo from coming back for the session.
        client.disconnectAsync().exceptionally(gone -> client).join();
      }
    } catch (UaException e) {
      return StatusCodes.lookup(e.getStatusCode().value()).map(words -> words[0]).orElse("failed");
    } catch (ConnectionFailure | InterruptedException e) {
      return "was not admitted";
    }
  }

  private void neverAcknowledge(OpcUaClient client, Channel socket) throws UaException {
    subscribe(client, 200);
    while (true) {
      client.publish(List.of());
    }
  }

  private void neverPublish(OpcUaClient client, Channel socket) throws UaException {
    subscribe(client, 10_000);
    OperatorClient.pause(Duration.ofDays(1));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It does not read the answers.
  private void stall(OpcUaClient client, Channel socket) throws UaException {
    subscribe(client, 42);
    socket.config().setAutoRead(false);
    for (int request = 0; request < 200; request++) {
      client.publishAsync(List.of());
      client.readValuesAsync(0, TimestampsToReturn.Both, Collections.nCopies(1_000, P));
    }
    OperatorClient.pause(Duration.ofSeconds(20));
  }

  /** Sends twice as many requests at once as may wait. */
  private void flood(OpcUaClient client, Channel socket) {
    while (socket.isOpen()) {
      Stream.generate(
              () -> client.readValuesAsync(0, TimestampsToReturn.Both, Collections.nCopies(100, P)))
          .limit(2_000)
          .toList()
          .forEach(read -> read.exceptionally(refused -> List.of()).join());
    }
  }

  private void read(OpcUaClient client, Channel socket) throws UaException {
    while (true) {
      readOnce(client, socket);
    }
  }

  private void readOnce(OpcUaClient client, Channel socket) throws UaException {
    client.readValues(0, TimestampsToReturn.Both, Collections.nCopies(10_000, P));
  }

  private void readHistory(OpcUaClient client, Channel socket) throws UaException {
    var tag = new HistoryReadValueId(P, null, QualifiedName.NULL_VALUE, null);
    while (true) {
      var all =
          new ReadRawModifiedDetails(
              false, new DateTime(Instant.EPOCH), DateTime.now(), uint(0), false);
      client.historyRead(all, TimestampsToReturn.Both, false, Collections.nCopies(50, tag));
    }
  }

  private void writeInVain(OpcUaClient client, Channel socket) throws UaException {
    while (true) {
      client.writeValues(
          Collections.nCopies(250, P),
          Collections.nCopies(250, DataValue.valueOnly(new Variant(1.0))));
    }
  }

  private void vanish(OpcUaClient client, Channel socket) throws UaException {
    subscribe(client, 200);
  }

  private static void subscribe(OpcUaClient client, int items) throws UaException {
    UInteger id =
        client
            .createSubscription(10, uint(1_000_000), uint(100), uint(0), true, UByte.MIN)
            .getSubscriptionId();
    var item =
        new MonitoredItemCreateRequest(
            new ReadValueId(P, AttributeId.Value.uid(), null, QualifiedName.NULL_VALUE),
            MonitoringMode.Reporting,
            new MonitoringParameters(uint(0), 0.0, null, uint(100_000), true));
    client.createMonitoredItems(id, TimestampsToReturn.Both, Collections.nCopies(items, item));
  }
}
