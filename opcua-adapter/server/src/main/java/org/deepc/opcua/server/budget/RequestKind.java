package org.deepc.opcua.server.budget;

import java.util.List;
import org.deepc.api.operator.Command;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.core.util.Lists;

/** What can be told of a request's claim on the processor before it is served. */
public enum RequestKind {
  /** It switches a unit to its PLL. */
  SWITCH_TO_PLL,
  /** It is short, and so is the work. */
  LIGHT,
  /** It is long, or reads history. */
  HEAVY;

  private static final long MAX_LIGHT_BYTES = 16_000;

  /** Returns whether a method or a command tag switches to the PLL. */
  public static boolean isSwitchToPll(NodeId target) {
    return Ids.path(target).endsWith(Command.SWITCH_TO_PLL.label());
  }

  static RequestKind of(UaRequestMessageType request, long bytes) {
    if (bytes > MAX_LIGHT_BYTES || request instanceof HistoryReadRequest) {
      return HEAVY;
    }
    return targets(request).stream().anyMatch(RequestKind::isSwitchToPll) ? SWITCH_TO_PLL : LIGHT;
  }

  /** Returns the methods that a request calls, or the tags that it writes. */
  public static List<NodeId> targets(UaRequestMessageType request) {
    if (request instanceof CallRequest call) {
      return Lists.ofNullable(call.getMethodsToCall()).stream()
          .map(CallMethodRequest::getMethodId)
          .toList();
    }
    return request instanceof WriteRequest write
        ? Lists.ofNullable(write.getNodesToWrite()).stream().map(WriteValue::getNodeId).toList()
        : List.of();
  }
}
