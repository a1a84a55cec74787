package org.deepc.opcua.server.budget;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.channel.ServerSecureChannel;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.transport.server.uasc.UascServiceRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The charges are so far from the limits that the time which a test takes does not matter. */
class RequestSchedulerTest {
  private static final long SECOND = 1_000_000_000;
  private static final UaRequestMessageType LIGHT = call("SwitchToDeePC");
  private static final UaRequestMessageType HISTORY =
      new HistoryReadRequest(null, null, null, false, null);

  private long nanos;
  private final ClientLog log = new ClientLog(Clock.systemUTC());
  private final Connections connections = new Connections(log);
  private final Queue<Runnable> worker = new ArrayDeque<>();
  private final RequestScheduler scheduler =
      new RequestScheduler(connections, worker::add, () -> nanos, log);
  private final List<String> served = new ArrayList<>();

  private final class Peer {
    final EmbeddedChannel channel = new EmbeddedChannel();
    final Connection connection;

    Peer(long spentNanos) {
      connections.accept(channel.pipeline());
      connection = channel.pipeline().get(Connection.class);
      connection.authority(spentNanos);
    }

    /** Gives the next request a size. */
    void announce(int bytes) {
      connection.markActivated();
      channel.writeInbound(
          Unpooled.buffer()
              .writeBytes("MSGF".getBytes(StandardCharsets.US_ASCII))
              .writeIntLE(bytes)
              .writeZero(bytes - 8));
    }

    void send(String name, UaRequestMessageType request) {
      send(request, () -> served.add(name));
    }

    void send(UaRequestMessageType request, Runnable work) {
      scheduler.submit(
          new UascServiceRequest("", null, channel, new ServerSecureChannel(), request, 0),
          request,
          () -> {
            work.run();
            return CompletableFuture.completedFuture(null);
          });
    }
  }

  static Stream<UaRequestMessageType> switchesToPll() {
    WriteValue button = new WriteValue(Ids.of("Unit", "Commands.SwitchToPLL"), null, null, null);
    return Stream.of(call("SwitchToPLL"), new WriteRequest(null, new WriteValue[] {button}));
  }

  @ParameterizedTest
  @MethodSource("switchesToPll")
  void aBusyOperatorReachesThePllAtOnceAndInOrder(UaRequestMessageType toPll) {
    Peer operator = new Peer(2 * SECOND);
    operator.connection.markActivated();

    whileTheTurnIsTaken(
        LIGHT,
        () -> {
          operator.send("earlier command", LIGHT);
          runWorker();
          assertThat(served).isEmpty();
          operator.send("to the PLL", toPll);
          runWorker();
          assertThat(served).containsExactly("earlier command", "to the PLL");
        });
  }

  @Test
  void askingForThePllOverAndOverBuysNoMoreTime() {
    Peer peer = new Peer(0);
    peer.connection.markActivated();

    whileTheTurnIsTaken(
        LIGHT,
        () -> {
          for (int round = 0; round < 20; round++) {
            peer.connection.authority(SECOND);
            peer.send("to the PLL", call("SwitchToPLL"));
            runWorker();
          }
          assertThat(served).hasSizeBetween(2, 4);
        });
  }

  @Test
  void aClientWithoutASessionGainsAndLosesNothingByAskingForThePll() {
    Peer notLoggedIn = new Peer(SECOND);

    whileTheTurnIsTaken(
        LIGHT,
        () -> {
          notLoggedIn.send("notLoggedIn", LIGHT);
          nanos += SECOND;
          new Peer(SECOND).send("other", LIGHT);
          nanos += SECOND;
          notLoggedIn.send("to the PLL", call("SwitchToPLL"));
          runWorker();
          assertThat(served).isEmpty();
        });
    runWorker();

    assertThat(served).containsExactly("notLoggedIn", "other", "to the PLL");
  }

  @Test
  void onlyALoginThatSucceedsIsFree() {
    Peer operator = new Peer(0);
    Peer guesser = new Peer(0);

    operator.send(
        LIGHT,
        () -> {
          operator.connection.authority(SECOND);
          operator.connection.markActivated();
        });
    guesser.send(LIGHT, () -> guesser.connection.authority(SECOND));

    whileTheTurnIsTaken(
        LIGHT,
        () -> {
          guesser.send("guesser", LIGHT);
          operator.send("operator", LIGHT);
          assertThat(served).containsExactly("operator");
        });
  }

  @Test
  void heavyRequestsWaitEvenOnNewConnectionsButHoldUpNoLightOne() {
    Peer reader = new Peer(0);
    reader.announce(20_000);

    whileTheTurnIsTaken(
        HISTORY,
        () -> {
          reader.send("long", LIGHT);
          new Peer(SECOND / 10).send("history", HISTORY);
          new Peer(SECOND).send("light", LIGHT);
          runWorker();
          assertThat(served).containsExactly("light");
        });
    runWorker();

    assertThat(served).containsExactly("light", "long", "history");
  }

  @Test
  void aBusyConnectionWaitsBehindNewOnesForAWhileOnly() {
    whileTheTurnIsTaken(
        HISTORY,
        () -> {
          new Peer(SECOND).send("busy", HISTORY);
          nanos += SECOND;
          new Peer(0).send("soon after", HISTORY);
          nanos += 10 * SECOND;
          new Peer(0).send("long after", HISTORY);
        });
    runWorker();

    assertThat(served).containsExactly("soon after", "busy", "long after");
  }

  @Test
  void garbageUsesUpTheBudgetOfItsKindAlone() {
    new Peer(100 * SECOND);
    List<byte[]> garbage = new ArrayList<>();
    new Peer(0)
        .send(
            HISTORY,
            () -> {
              for (int megabytes = 0; megabytes < 400; megabytes++) {
                garbage.clear();
                garbage.add(new byte[1_000_000]);
              }
            });

    new Peer(0).send("heavy", HISTORY);
    new Peer(SECOND).send("light", LIGHT);
    runWorker();

    assertThat(served).containsExactly("light");
  }

  @Test
  void longAnswersUseUpTheBudgetTooAndThenOnlyLightUsersAreServed() {
    new Peer(100 * SECOND);
    for (int peers = 0; peers < 3; peers++) {
      Peer greedy = new Peer(SECOND / 2);
      ByteBuf megabyte = Unpooled.wrappedBuffer(new byte[1_000_000]);
      for (int sent = 0; sent < 150; sent++) {
        greedy.channel.writeOutbound(megabyte.retainedDuplicate());
      }
      greedy.send(LIGHT, () -> {});
    }

    new Peer(SECOND).send("busy", LIGHT);
    new Peer(0).send("light", LIGHT);
    runWorker();

    assertThat(served).containsExactly("light");
  }

  @Test
  void aClientThatPilesUpRequestsLeavesRoomForAnothersLongOne() {
    Peer piling = new Peer(0);
    Peer other = new Peer(0);

    whileTheTurnIsTaken(
        HISTORY,
        () -> {
          for (int requests = 0; requests < 100; requests++) {
            piling.announce(100_000);
            piling.send("piled up", LIGHT);
          }
          other.announce(1_000_000);
          other.send("other", LIGHT);
        });
    runWorker();

    assertThat(served).contains("other").filteredOn("piled up"::equals).hasSize(30);
  }

  private void whileTheTurnIsTaken(UaRequestMessageType kind, Runnable meanwhile) {
    CompletableFuture<?> done = new CompletableFuture<>();
    new Peer(SECOND / 2)
        .send(
            kind,
            () -> {
              meanwhile.run();
              done.complete(null);
            });
    assertThat(done).isDone();
  }

  private void runWorker() {
    scheduler.advance();
    while (!worker.isEmpty()) {
      worker.remove().run();
    }
  }

  private static CallRequest call(String method) {
    return new CallRequest(
        null,
        new CallMethodRequest[] {
          new CallMethodRequest(Ids.of("Unit"), Ids.of("Unit", method), null)
        });
  }
}
