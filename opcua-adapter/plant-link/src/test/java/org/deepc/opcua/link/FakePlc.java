package org.deepc.opcua.link;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.deepc.link.PlantTag;
import org.deepc.opcua.device.TagNamespace;
import org.deepc.opcua.security.SecurityFolder;
import org.deepc.opcua.security.certificates.Identity;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigBuilder;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.identity.AnonymousIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.UsernameIdentityValidator;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.OpcUaDataType;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/**
 * A PLC with the habits of real ones: Float tags, 16-bit counters, a host name that does not
 * resolve, and no write that carries a time. It has no physics; a test sets what it shows.
 */
final class FakePlc implements AutoCloseable {
  final Map<PlantTag, Object> values = new ConcurrentHashMap<>();
  final Map<PlantTag, StatusCode> statuses = new ConcurrentHashMap<>();
  final AtomicInteger reads = new AtomicInteger();
  final AtomicInteger logins;

  /** Each write, as the identifiers of its nodes. */
  final List<List<Object>> writes = new CopyOnWriteArrayList<>();

  final int port;
  volatile boolean refusingMoves;
  volatile long millisPerRequest;

  private final OpcUaServer server;

  /** Serves anybody, with so many other namespaces before the plant's. */
  FakePlc(int port, int namespacesBefore) {
    this(port, namespacesBefore, 1000);
  }

  FakePlc(int port, int namespacesBefore, int nodesPerRead) {
    this(
        port,
        namespacesBefore,
        new AtomicInteger(),
        config(endpoint(port).addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS))
            .setLimits(
                new OpcUaServerConfigLimits() {
                  @Override
                  public UInteger getMaxNodesPerRead() {
                    return UInteger.valueOf(nodesPerRead);
                  }
                })
            .setIdentityValidator(AnonymousIdentityValidator.INSTANCE)
            .setCertificateManager(
                new DefaultCertificateManager(new MemoryCertificateQuarantine())));
  }

  private FakePlc(
      int port, int namespacesBefore, AtomicInteger logins, OpcUaServerConfigBuilder config) {
    this.logins = logins;
    this.port = port;
    server =
        new OpcUaServer(
            config.build(),
            profile -> new OpcTcpServerTransport(OpcTcpServerTransportConfig.newBuilder().build()));
    for (int index = 0; index < namespacesBefore; index++) {
      server.getNamespaceTable().add("urn:vendor:" + index);
    }
    reset();
    new Tags().startup();
    server.startup().join();
  }

  /** Serves only trusted clients that encrypt and log in. */
  static FakePlc secured(SecurityFolder folder, String user, String password) throws IOException {
    int port = freePort();
    Identity identity = folder.identity("plc", List.of());
    EndpointConfig.Builder endpoint =
        endpoint(port)
            .setCertificate(identity.certificate())
            .setSecurityPolicy(SecurityPolicy.Basic256Sha256)
            .setSecurityMode(MessageSecurityMode.SignAndEncrypt)
            .addTokenPolicy(OpcUaServerConfig.USER_TOKEN_POLICY_USERNAME);
    AtomicInteger logins = new AtomicInteger();
    return new FakePlc(
        port,
        0,
        logins,
        config(endpoint)
            .setApplicationUri(identity.applicationUri())
            .setCertificateManager(folder.trustList().certificateManager(identity))
            .setIdentityValidator(
                new UsernameIdentityValidator(
                    login ->
                        logins.incrementAndGet() > 0
                            && login.getUsername().equals(user)
                            && login.getPassword().equals(password))));
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  void reset() {
    for (PlantTag tag : PlantTag.values()) {
      values.put(tag, tag.isAnalogue() ? (Object) 0f : (Object) (short) 0);
    }
    values.put(PlantTag.REMOTE_CONTROL, false);
    statuses.clear();
    refusingMoves = false;
    millisPerRequest = 0;
  }

  String url() {
    return "opc.tcp://127.0.0.1:" + port;
  }

  boolean isRemote() {
    return (Boolean) values.get(PlantTag.REMOTE_CONTROL);
  }

  void count(PlantTag counter) {
    values.compute(
        counter, (tag, count) -> (short) (((Short) count + 1) % PlantTag.COUNTER_MODULUS));
  }

  @Override
  public void close() {
    server.shutdown().join();
  }

  private static EndpointConfig.Builder endpoint(int port) {
    return EndpointConfig.newBuilder()
        .setBindAddress("127.0.0.1")
        .setBindPort(port)
        .setHostname("plc.invalid");
  }

  private static OpcUaServerConfigBuilder config(EndpointConfig.Builder endpoint) {
    return OpcUaServerConfig.builder()
        .setApplicationUri("urn:plc")
        .setEndpoints(Set.of(endpoint.build()));
  }

  private final class Tags extends TagNamespace {
    Tags() {
      super(server, PlantTag.NAMESPACE);
      for (PlantTag tag : PlantTag.values()) {
        addTag(
            tag == PlantTag.VD ? "Voltage" : tag.path(),
            OpcUaDataType.fromBackingClass(values.get(tag).getClass()),
            () ->
                new DataValue(
                    new Variant(values.get(tag)), statuses.getOrDefault(tag, StatusCode.GOOD)),
            tag.isWritten() ? value -> store(tag, value) : null);
      }
      addTag("Serial", OpcUaDataType.String, () -> new DataValue(new Variant("A7")), null);
    }

    @Override
    public List<DataValue> read(
        ReadContext context, Double maxAge, TimestampsToReturn timestamps, List<ReadValueId> ids) {
      // Milo's access check reads other attributes through here.
      if (AttributeId.Value.isEqual(ids.get(0).getAttributeId())) {
        reads.incrementAndGet();
        dawdle();
        count(PlantTag.HEARTBEAT);
        // Noise in the last digit; NaN stays NaN.
        values.compute(PlantTag.VQ, (tag, vq) -> 0 * (Float) vq + 1e-12f * reads.get());
      }
      return super.read(context, maxAge, timestamps, ids);
    }

    @Override
    public List<StatusCode> write(WriteContext context, List<WriteValue> batch) {
      writes.add(batch.stream().map(each -> each.getNodeId().getIdentifier()).toList());
      dawdle();
      boolean bare = batch.stream().map(WriteValue::getValue).allMatch(Tags::isBare);
      return bare
          ? super.write(context, batch)
          : Collections.nCopies(batch.size(), new StatusCode(StatusCodes.Bad_WriteNotSupported));
    }

    private static boolean isBare(DataValue value) {
      return value.statusCode().value() == 0
          && Stream.of(value.sourceTime(), value.serverTime())
              .allMatch(time -> time == null || time.isNull());
    }

    private void store(PlantTag tag, Object value) throws UaException {
      if (refusingMoves && tag.isAnalogue()) {
        throw new UaException(StatusCodes.Bad_OutOfRange);
      }
      values.put(tag, value);
    }

    private void dawdle() {
      long end = System.nanoTime() + millisPerRequest * 1_000_000;
      while (end - System.nanoTime() > 0) {
        LockSupport.parkNanos(end - System.nanoTime());
      }
    }
  }
}
