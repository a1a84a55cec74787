package org.deepc.opcua.server.milo;

import static org.eclipse.milo.opcua.sdk.server.servicesets.AbstractServiceSet.createResponseHeader;

import java.util.Arrays;
import java.util.List;
import org.deepc.opcua.server.history.History;
import org.deepc.opcua.server.ua.Sizes;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultAttributeServiceSet;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.UaSerializationException;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadEventDetails;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.util.Lists;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;
import org.jspecify.annotations.Nullable;

/**
 * Adds the checks of a read or a write as a whole that Milo leaves out, and answers for history.
 */
final class CheckedAttributeService extends DefaultAttributeServiceSet {
  private final OpcUaServer server;
  private final BatchLimit limit;

  private final MiloServer.Parts parts;

  CheckedAttributeService(OpcUaServer server, MiloServer.Parts parts, BatchLimit limit) {
    super(server);
    this.parts = parts;
    this.server = server;
    this.limit = limit;
  }

  @Override
  public ReadResponse onRead(ServiceRequestContext context, ReadRequest request)
      throws UaException {
    if (request.getTimestampsToReturn() == TimestampsToReturn.Invalid) {
      throw new UaException(StatusCodes.Bad_TimestampsToReturnInvalid);
    }
    ReadResponse response = super.onRead(context, request);
    // Milo would first encode it, and some standard nodes hold 100 kB and more.
    if (Lists.ofNullable(response.getResults()).stream()
            .mapToLong(value -> Sizes.of(value.value()))
            .sum()
        > EncodingLimits.DEFAULT_MAX_MESSAGE_SIZE) {
      throw new UaException(StatusCodes.Bad_ResponseTooLarge);
    }
    return response;
  }

  @Override
  public WriteResponse onWrite(ServiceRequestContext context, WriteRequest request)
      throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    limit.check(session, request);
    return super.onWrite(context, request);
  }

  @Override
  public HistoryReadResponse onHistoryRead(
      ServiceRequestContext context, HistoryReadRequest request) throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    List<HistoryReadValueId> nodes = Lists.ofNullable(request.getNodesToRead());
    int count = nodes.size();
    if (count == 0) {
      throw new UaException(StatusCodes.Bad_NothingToDo);
    }
    if (count > History.MAX_TAGS) {
      throw new UaException(StatusCodes.Bad_TooManyOperations);
    }
    if (request.getReleaseContinuationPoints()) {
      HistoryReadResult[] released = new HistoryReadResult[count];
      Arrays.fill(released, new HistoryReadResult(StatusCode.GOOD, null, null));
      return new HistoryReadResponse(createResponseHeader(request), released, null);
    }
    HistoryReadDetails details = details(request.getHistoryReadDetails());
    TimestampsToReturn timestamps = request.getTimestampsToReturn();
    if (timestamps == TimestampsToReturn.Invalid
        || (timestamps == TimestampsToReturn.Neither && !(details instanceof ReadEventDetails))) {
      throw new UaException(StatusCodes.Bad_TimestampsToReturnInvalid);
    }
    List<HistoryReadResult> results =
        new History(parts.directory(), parts.journal(), session, timestamps, nodes)
            .read(parts.callers().apply(session), details);
    return new HistoryReadResponse(
        createResponseHeader(request), results.toArray(HistoryReadResult[]::new), null);
  }

  private HistoryReadDetails details(@Nullable ExtensionObject encoded) throws UaException {
    try {
      if (encoded != null
          && !encoded.isNull()
          && encoded.decode(server.getStaticEncodingContext())
              instanceof HistoryReadDetails details) {
        return details;
      }
      throw new UaException(StatusCodes.Bad_HistoryOperationInvalid);
    } catch (UaSerializationException e) {
      throw new UaException(StatusCodes.Bad_HistoryOperationInvalid, e);
    }
  }
}
