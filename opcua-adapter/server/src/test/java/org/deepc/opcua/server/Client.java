package org.deepc.opcua.server;

import static org.awaitility.Awaitility.await;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.deepc.api.operator.Unit;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** Milo's client, with short forms of the services that the tests use. */
record Client(OpcUaClient milo) implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(60);

  static NodeId id(Unit unit, String path) {
    return new NodeId(2, path.isEmpty() ? unit.name() : unit.name() + "." + path);
  }

  static String name(StatusCode status) {
    return status.getValue() == 0 ? "Good" : StatusCodes.lookup(status.getValue()).orElseThrow()[0];
  }

  /** Returns the first message on a socket, for a test that speaks the protocol itself. */
  static byte[] hello(String endpoint) {
    byte[] url = endpoint.getBytes(StandardCharsets.US_ASCII);
    ByteBuffer hello = ByteBuffer.allocate(32 + url.length).order(ByteOrder.LITTLE_ENDIAN);
    hello.put("HELF".getBytes(StandardCharsets.US_ASCII)).putInt(hello.capacity());
    hello.putInt(0).putInt(65_535).putInt(65_535).putInt(0).putInt(0).putInt(url.length).put(url);
    return hello.array();
  }

  static void eventually(ThrowingRunnable assertion) {
    await().atMost(PATIENCE).pollInterval(Duration.ofMillis(5)).untilAsserted(assertion);
  }

  DataValue read(NodeId id, AttributeId attribute) throws UaException {
    ReadValueId what = new ReadValueId(id, attribute.uid(), null, null);
    return milo.read(0, TimestampsToReturn.Both, List.of(what)).getResults()[0];
  }

  DataValue read(Unit unit, String path) throws UaException {
    return read(id(unit, path), AttributeId.Value);
  }

  Object value(Unit unit, String path) throws UaException {
    Object value = read(unit, path).value().value();
    return value instanceof ExtensionObject encoded
        ? encoded.decode(milo.getStaticEncodingContext())
        : value;
  }

  Object attribute(NodeId id, AttributeId attribute) throws UaException {
    return read(id, attribute).value().value();
  }

  /** Returns the name of the write's status. */
  String write(WriteValue write) throws UaException {
    return name(milo.write(List.of(write)).getResults()[0]);
  }

  String write(NodeId id, Object value) throws UaException {
    return write(
        new WriteValue(id, AttributeId.Value.uid(), null, DataValue.valueOnly(new Variant(value))));
  }

  String write(Unit unit, String path, Object value) throws UaException {
    return write(id(unit, path), value);
  }

  CallMethodResult call(NodeId object, NodeId method, Object... arguments) throws UaException {
    Variant[] variants = Stream.of(arguments).map(Variant::new).toArray(Variant[]::new);
    return milo.call(List.of(new CallMethodRequest(object, method, variants))).getResults()[0];
  }

  /** Returns the name of the call's status. */
  String call(Unit unit, String method, Object... arguments) throws UaException {
    return name(call(id(unit, ""), id(unit, method), arguments).getStatusCode());
  }

  List<ReferenceDescription> browse(NodeId id, NodeId referenceType) throws UaException {
    BrowseResult result =
        milo.browse(
            new BrowseDescription(
                id, BrowseDirection.Forward, referenceType, true, uint(0), uint(63)));
    return result.getReferences() == null ? List.of() : List.of(result.getReferences());
  }

  List<NodeId> targets(NodeId id, NodeId referenceType) throws UaException {
    return browse(id, referenceType).stream()
        .map(reference -> reference.getNodeId().toNodeId(milo.getNamespaceTable()).orElseThrow())
        .toList();
  }

  HistoryReadResult history(NodeId id, HistoryReadDetails details, ByteString point)
      throws UaException {
    HistoryReadValueId what = new HistoryReadValueId(id, null, QualifiedName.NULL_VALUE, point);
    return milo.historyRead(details, TimestampsToReturn.Source, false, List.of(what))
        .getResults()[0];
  }

  List<DataValue> values(HistoryReadResult result) {
    HistoryData data =
        (HistoryData) result.getHistoryData().decode(milo.getStaticEncodingContext());
    return data.getDataValues() == null ? List.of() : List.of(data.getDataValues());
  }

  @Override
  public void close() throws UaException {
    milo.disconnect();
  }
}
