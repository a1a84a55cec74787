package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ApplicationType;
import org.eclipse.milo.opcua.stack.core.types.structured.ActivateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ApplicationDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSessionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/** Many clients that never log in connect, beside one that is half way through its login. */
@ExtendWith(SharedServer.Resolver.class)
class UnauthenticatedClientsTest {
  private final SharedServer shared;
  private final OperatorServer server;
  private final List<AutoCloseable> opened = new ArrayList<>();

  UnauthenticatedClientsTest(SharedServer shared) throws IOException {
    this.shared = shared;
    server = shared.start(Map.of("maxSessions", "10"));
  }

  @AfterEach
  void close() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
    server.close();
  }

  @Test
  void sessionsThatAreNeverActivatedDisplaceOnlyEachOther() throws Exception {
    OpcUaClient operator = connect();
    OpcUaClient flood = connect();
    NodeId login = createSession(operator);
    NodeId firstOfFlood = createSession(flood);

    for (int more = 0; more < 100; more++) {
      createSession(flood);
    }

    assertThatCode(() -> activate(operator, login)).doesNotThrowAnyException();
    assertThatThrownBy(() -> activate(flood, firstOfFlood))
        .hasMessageContaining("Bad_SessionIdInvalid");
  }

  @Test
  void soDoThoseWhoseClientsHaveGone() throws Exception {
    OpcUaClient operator = connect();
    NodeId login = createSession(operator);

    for (int clients = 0; clients < 50; clients++) {
      try (Client passing = shared.connect(server.url())) {
        createSession(passing.milo());
      }
    }

    assertThatCode(() -> activate(operator, login)).doesNotThrowAnyException();
  }

  @Test
  @EnabledOnOs(OS.LINUX) // Others have one loopback address only.
  void silentSocketsAreClosedBeforeThoseOfAnotherAddress() throws IOException {
    Socket operator = socketFrom("127.0.0.1");
    Socket firstOfFlood = socketFrom("127.0.0.2");

    for (int more = 0; more < 110; more++) {
      socketFrom("127.0.0.2");
    }

    assertThat(answer(firstOfFlood)).isEqualTo("ERRF");
    operator.getOutputStream().write(Client.hello(server.url()));
    assertThat(answer(operator)).isEqualTo("ACKF");
  }

  private OpcUaClient connect() throws Exception {
    Client client = shared.connect(server.url());
    opened.add(client);
    return client.milo();
  }

  private NodeId createSession(OpcUaClient client) {
    var description =
        new ApplicationDescription(
            "urn:test", null, LocalizedText.NULL_VALUE, ApplicationType.Client, null, null, null);
    var request =
        new CreateSessionRequest(
            client.newRequestHeader(),
            description,
            null,
            server.url(),
            "waiting",
            ByteString.NULL_VALUE,
            ByteString.NULL_VALUE,
            60_000.0,
            uint(0));
    return ((CreateSessionResponse) client.getTransport().sendRequestMessage(request).join())
        .getAuthenticationToken();
  }

  private static void activate(OpcUaClient client, NodeId token) {
    SignatureData unsigned = new SignatureData(null, null);
    client
        .getTransport()
        .sendRequestMessage(
            new ActivateSessionRequest(
                client.newRequestHeader(token), unsigned, null, null, null, unsigned))
        .join();
  }

  private Socket socketFrom(String address) throws IOException {
    int port = URI.create(server.url()).getPort();
    Socket socket = new Socket("127.0.0.1", port, InetAddress.getByName(address), 0);
    opened.add(socket);
    socket.setSoTimeout((int) Client.PATIENCE.toMillis());
    return socket;
  }

  private static String answer(Socket socket) throws IOException {
    return new String(socket.getInputStream().readNBytes(4), StandardCharsets.US_ASCII);
  }
}
