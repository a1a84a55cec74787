package org.deepc.opcua.link;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.deepc.api.config.Durations;
import org.deepc.link.LinkException;
import org.deepc.link.LinkException.Kind;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaResponseMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;
import org.eclipse.milo.opcua.stack.core.types.structured.CallRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Requests within one OPC UA session. Left to itself, Milo would carry on in a new session after
 * the plant has restarted, when the same NodeIds may mean other tags; here the request fails.
 */
final class PinnedSession {
  private static final Logger LOG = LoggerFactory.getLogger(PinnedSession.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(2);
  private static final Duration GOODBYE = Duration.ofMillis(200);

  private final OpcUaClient client;
  private final InlineExecutor executor;
  private final NodeId token;

  private PinnedSession(OpcUaClient client, InlineExecutor executor, NodeId token) {
    this.client = client;
    this.executor = executor;
    this.token = token;
  }

  /** Takes over a client that has just connected, and the executor of its transport. */
  static PinnedSession of(OpcUaClient client, InlineExecutor executor)
      throws LinkException, InterruptedException {
    try {
      return new PinnedSession(
          client, executor, await(client.getSessionAsync()).getAuthenticationToken());
    } catch (LinkException | InterruptedException e) {
      hangUp(client);
      throw e;
    }
  }

  static ReadValueId attribute(NodeId node, AttributeId attribute) {
    return new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE);
  }

  DataValue[] readNow(ReadValueId... ids) throws LinkException, InterruptedException {
    return await(read(ids));
  }

  List<String> namespaces() throws LinkException, InterruptedException {
    DataValue table = readNow(attribute(NodeIds.Server_NamespaceArray, AttributeId.Value))[0];
    return table.value().value() instanceof String[] uris ? Arrays.asList(uris) : List.of();
  }

  CompletableFuture<CallMethodResult> call(CallMethodRequest method) {
    return exchange(
            new CallRequest(client.newRequestHeader(token), new CallMethodRequest[] {method}))
        .thenApply(answer -> complete(((CallResponse) answer).getResults(), 1)[0]);
  }

  CompletableFuture<DataValue[]> read(ReadValueId... ids) {
    var request =
        new ReadRequest(client.newRequestHeader(token), 0.0, TimestampsToReturn.Neither, ids);
    return exchange(request)
        .thenApply(answer -> complete(((ReadResponse) answer).getResults(), ids.length));
  }

  CompletableFuture<StatusCode[]> write(WriteValue... values) {
    return exchange(new WriteRequest(client.newRequestHeader(token), values))
        .thenApply(answer -> complete(((WriteResponse) answer).getResults(), values.length));
  }

  void close() {
    executor.setInline(false);
    hangUp(client);
  }

  static String nameOf(StatusCode status) {
    return StatusCodes.lookup(status.value())
        .map(nameAndText -> nameAndText[0])
        .orElse("status 0x" + Long.toHexString(status.value()));
  }

  private static <T> T[] complete(T @Nullable [] results, int asked) {
    if (results == null || results.length != asked) {
      throw new CompletionException(
          new LinkException(Kind.UNREACHABLE, "its answer does not match the request"));
    }
    return results;
  }

  // Inline for this request alone: what Milo runs while it opens a session blocks.
  private CompletableFuture<UaResponseMessageType> exchange(UaRequestMessageType request) {
    executor.setInline(true);
    return client
        .sendRequestAsync(request)
        .handle(
            (answer, failure) -> {
              executor.setInline(false);
              if (failure != null) {
                throw new CompletionException(explain(failure));
              }
              return answer;
            });
  }

  private static <T> T await(CompletableFuture<T> answer)
      throws LinkException, InterruptedException {
    try {
      return answer.get(TIMEOUT.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new LinkException(
          Kind.UNREACHABLE, "it has not answered for " + Durations.format(TIMEOUT), e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof LinkException known ? known : explain(e);
    }
  }

  private static LinkException explain(Throwable failure) {
    Optional<StatusCode> status = UaException.extract(failure).map(UaException::getStatusCode);
    if (status.filter(code -> code.value() == StatusCodes.Bad_TooManyOperations).isPresent()) {
      return new LinkException(
          Kind.MISMATCH,
          "it takes too few nodes in one request (Bad_TooManyOperations); set its MaxNodesPerRead"
              + " to 9 or more (10 with Vd), and its MaxNodesPerWrite to 5 or more",
          failure);
    }
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return new LinkException(
        Kind.UNREACHABLE,
        "the connection failed ("
            + status.map(PinnedSession::nameOf).orElse(cause.toString())
            + ")",
        failure);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Closing a socket needs no answer.
  private static void hangUp(OpcUaClient client) {
    try {
      client.disconnectAsync().get(GOODBYE.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException e) {
      LOG.debug("The plant did not confirm the end of the session", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      // Or Milo would connect again, only to close its session.
      client.getTransport().disconnect();
    }
  }
}
