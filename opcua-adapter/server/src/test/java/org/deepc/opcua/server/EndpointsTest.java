package org.deepc.opcua.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deepc.opcua.server.Client.id;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.accounts.Role;
import org.deepc.opcua.security.client.ClientSecurity;
import org.deepc.opcua.security.client.ConnectionFailure;
import org.deepc.opcua.security.client.Connector;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.transport.TransportProfile;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A server set up as for a plant network, but listening on loopback. */
@ExtendWith(SharedServer.Resolver.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EndpointsTest {
  private final SharedServer shared;
  private final SecurityFolder security;
  private final OperatorServer server;
  private final FakeUnit unit = new FakeUnit("Converter1");

  EndpointsTest(SharedServer shared) throws Exception {
    this.shared = shared;
    Path data = shared.data.resolve("plant");
    Map<String, String> keys =
        Map.of(
            "port",
            "0",
            "anonymous",
            "none",
            "unencrypted",
            "false",
            "hostnames",
            "plant-pc.example, 192.0.2.7:14840");
    security = new SecurityFolder(data, Clock.systemUTC());
    security.accounts().add("desk", Role.OPERATOR, SharedServer.PASSWORD);
    server =
        OperatorServer.start(
            ServerSettings.of(keys), data, Clock.systemUTC(), shown -> shown.add(unit));
  }

  @AfterAll
  void stop() {
    server.close();
  }

  @Test
  void offersOnlyEncryptionAndPasswordsUnderEveryConfiguredName() throws Exception {
    List<EndpointDescription> endpoints = DiscoveryClient.getEndpoints(server.url()).get();
    assertThat(endpoints)
        .allMatch(endpoint -> endpoint.getSecurityMode() == MessageSecurityMode.SignAndEncrypt)
        .flatMap(endpoint -> List.of(endpoint.getUserIdentityTokens()))
        .isNotEmpty()
        .allMatch(token -> token.getTokenType() == UserTokenType.UserName);
    X509Certificate certificate =
        CertificateUtil.decodeCertificate(endpoints.get(0).getServerCertificate().bytes());
    assertThat(CertificateUtil.getSanDnsNames(certificate)).contains("plant-pc.example");
    assertThat(CertificateUtil.getSanIpAddresses(certificate)).contains("192.0.2.7", "127.0.0.1");
  }

  @Test
  void aClientThatComesByLocalhostIsToldThatName() throws Exception {
    String url = server.url().replace("127.0.0.1", "localhost");
    assertThat(DiscoveryClient.getEndpoints(url).get())
        .extracting(EndpointDescription::getEndpointUrl)
        .containsOnly(url);
  }

  @Test
  void advertisesTheMappedPortToAClientThatComesThroughIt() throws Exception {
    // The request names the mapped address; the connection itself goes to loopback.
    EndpointDescription plain =
        new EndpointDescription(
            server.url(),
            null,
            null,
            MessageSecurityMode.None,
            SecurityPolicy.None.getUri(),
            null,
            TransportProfile.TCP_UASC_UABINARY.getUri(),
            UByte.MIN);
    DiscoveryClient discovery =
        new DiscoveryClient(
            plain, new OpcTcpClientTransport(OpcTcpClientTransportConfig.newBuilder().build()));
    discovery.connect();
    try {
      assertThat(
              discovery
                  .getEndpoints("opc.tcp://192.0.2.7:14840", new String[0], new String[0])
                  .get()
                  .getEndpoints())
          .extracting(EndpointDescription::getEndpointUrl)
          .containsOnly("opc.tcp://192.0.2.7:14840");
    } finally {
      discovery.disconnect();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Basic256Sha256", "Aes128_Sha256_RsaOaep", "Aes256_Sha256_RsaPss"})
  void worksWithEachPolicy(String policy) throws Exception {
    Connector connector =
        connector(security, "desk", SharedServer.PASSWORD).security(ClientSecurity.parse(policy));
    try (Client client = new Client(connector.connect())) {
      assertThat(client.call(unit, "SwitchToPLL")).isEqualTo("Good");
    }
  }

  @Test
  void refusesAClientThatIgnoresWhatIsOffered() throws Exception {
    EndpointDescription offered = DiscoveryClient.getEndpoints(server.url()).get().get(0);
    UserTokenPolicy[] anonymous = {
      new UserTokenPolicy("anonymous", UserTokenType.Anonymous, null, null, null)
    };
    EndpointDescription plain =
        new EndpointDescription(
            server.url(),
            offered.getServer(),
            null,
            MessageSecurityMode.None,
            SecurityPolicy.None.getUri(),
            anonymous,
            offered.getTransportProfileUri(),
            UByte.MIN);
    try (Client client =
        new Client(OpcUaClient.create(OpcUaClientConfig.builder().setEndpoint(plain).build()))) {
      assertThatThrownBy(client.milo()::connect).hasMessageContaining("Bad_SecurityPolicyRejected");
    }
  }

  @Test
  void refusesAndAuditsAWrongPassword() throws Exception {
    assertThatThrownBy(connector(security, "desk", "not its password")::connect)
        .isInstanceOf(ConnectionFailure.class)
        .hasStackTraceContaining("Bad_UserAccessDenied");
    assertThat(Files.readString(shared.data.resolve("plant/audit/audit.log")))
        .containsPattern("\"user\":\"desk\".*\"action\":\"Login\".*\"accepted\":false")
        .doesNotContain("not its password");
  }

  @Test
  void refusesAnUnknownCertificateUntilItIsTrustedAndEndsItsSessionWhenThatIsWithdrawn()
      throws Exception {
    shared.security.trustList().add(shared.data.resolve("plant/security/own/server.der"));
    Connector untrusted = connector(shared.security, "desk", SharedServer.PASSWORD);
    try (Client desk = new Client(connector(security, "desk", SharedServer.PASSWORD).connect());
        Subscriber subscriber = new Subscriber(desk)) {
      List<Map<String, Object>> events =
          subscriber.events(
              NodeIds.Server, NodeIds.AuditCertificateUntrustedEventType, "Certificate");

      assertThatThrownBy(untrusted::connect).isInstanceOf(ConnectionFailure.class);

      ByteString refused = ByteString.of(security.trustList().rejected().get(0).encoded());
      subscriber.until(() -> assertThat(events).containsExactly(Map.of("Certificate", refused)));
    }
    assertThat(Files.readString(shared.data.resolve("plant/audit/audit.log")))
        .containsPattern("\"action\":\"Connection\".*\"accepted\":false.*is not trusted");

    String thumbprint =
        security
            .trustList()
            .accept(security.trustList().rejected().get(0).thumbprint())
            .thumbprint();
    try (Client client = new Client(untrusted.connect())) {
      assertThat(client.attribute(id(unit, "State"), AttributeId.Value)).isEqualTo("PLL");

      try (Client desk = new Client(connector(security, "desk", SharedServer.PASSWORD).connect())) {
        security.trustList().remove(thumbprint);

        Client.eventually(
            () ->
                assertThat(
                        client
                            .milo()
                            .getSessionAsync()
                            .exceptionally(gone -> null)
                            .completeOnTimeout(null, 100, TimeUnit.MILLISECONDS)
                            .join())
                    .isNull());
        assertThat(desk.value(unit, "State")).isEqualTo("PLL");
      }
    }
  }

  private Connector connector(SecurityFolder folder, String user, String password) {
    return new Connector(server.url(), folder, "test")
        .user(user, password)
        .timeout(Client.PATIENCE);
  }
}
