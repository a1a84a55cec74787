package org.deepc.opcua.link;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.deepc.link.Channel;
import org.deepc.link.LinkException;
import org.deepc.link.LinkException.Kind;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/** Messages as calls of one method, so that each is whole and gets its own reply. */
record OpcUaChannel(PinnedSession session, int namespace) implements Channel {
  static OpcUaChannel bind(PinnedSession session, String namespace)
      throws LinkException, InterruptedException {
    List<String> namespaces = session.namespaces();
    return new OpcUaChannel(session, BoundTag.indexOf(namespace, namespaces));
  }

  @Override
  public CompletableFuture<byte[]> exchange(byte[] request) {
    return session
        .call(
            new CallMethodRequest(
                new NodeId(namespace, OBJECT),
                new NodeId(namespace, METHOD),
                new Variant[] {new Variant(ByteString.of(request))}))
        .thenApply(OpcUaChannel::reply);
  }

  @Override
  public void close() {
    session.close();
  }

  private static byte[] reply(CallMethodResult result) {
    Variant[] outputs = result.getOutputArguments();
    if (result.getStatusCode().isGood()
        && outputs != null
        && outputs.length == 1
        && outputs[0].value() instanceof ByteString reply) {
      return reply.bytesOrEmpty();
    }
    throw new CompletionException(
        new LinkException(
            Kind.MISMATCH,
            "it has no working method %s (%s); leave out --onboard or onboard.enabled, unless it runs the cycle itself"
                .formatted(METHOD, PinnedSession.nameOf(result.getStatusCode()))));
  }
}
