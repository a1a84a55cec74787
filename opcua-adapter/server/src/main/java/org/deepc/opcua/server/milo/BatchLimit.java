package org.deepc.opcua.server.milo;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.deepc.opcua.server.audit.Audit;
import org.deepc.opcua.server.audit.AuditKind;
import org.deepc.opcua.server.budget.DecayingSum;
import org.deepc.opcua.server.budget.RequestKind;
import org.deepc.opcua.server.tags.Action;
import org.deepc.opcua.server.ua.Answer;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.Refusal;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;

/**
 * Refuses too many writes or calls, in one request or over time, and leaves an audit entry. Each
 * that is carried out costs an entry and an event, so their rate bounds both.
 */
final class BatchLimit {
  private static final Duration MEMORY = Duration.ofSeconds(20);
  private static final double ASSURED = (double) MEMORY.toSeconds();
  private static final double PER_SESSION = 300.0 * MEMORY.toSeconds();
  private static final double IN_ALL = 600.0 * MEMORY.toSeconds();

  private final Audit audit;
  private final Function<Session, Caller> callers;
  private final Map<Session, DecayingSum> bySession = new WeakHashMap<>();
  private final DecayingSum all = new DecayingSum(MEMORY, System::nanoTime);

  BatchLimit(Audit audit, Function<Session, Caller> callers) {
    this.audit = audit;
    this.callers = callers;
  }

  /** Checks a request by the tags or methods that it names. */
  void check(Session session, UaRequestMessageType request) throws UaException {
    List<NodeId> targets = RequestKind.targets(request);
    OpcUaServerConfigLimits limits = session.getServer().getConfig().getLimits();
    boolean writes = request instanceof WriteRequest;
    UInteger most = writes ? limits.getMaxNodesPerWrite() : limits.getMaxNodesPerMethodCall();
    Caller caller = callers.apply(session);
    Refusal refusal;
    if (targets.size() > most.intValue()) {
      refusal =
          new Refusal(
              StatusCodes.Bad_TooManyOperations,
              "a request takes at most " + most + " operations, not " + targets.size());
    } else if (caller.may(Action.ROLE)
        && !targets.stream().allMatch(RequestKind::isSwitchToPll)
        && !spend(session, targets.size())) {
      refusal = new Refusal(StatusCodes.Bad_ServerTooBusy, "too many writes and calls of late");
    } else {
      return;
    }
    String entryId = Objects.requireNonNullElse(request.getRequestHeader().getAuditEntryId(), "");
    AuditKind kind = writes ? AuditKind.WRITE : AuditKind.CALL;
    audit.refusedWhole(kind, caller, entryId, Answer.of(refusal));
    throw new UaException(refusal.status());
  }

  private synchronized boolean spend(Session session, int operations) {
    DecayingSum own =
        bySession.computeIfAbsent(session, first -> new DecayingSum(MEMORY, System::nanoTime));
    double wanted = own.sum() + operations;
    if (wanted > PER_SESSION || (wanted > ASSURED && all.sum() > IN_ALL)) {
      return false;
    }
    own.add(operations);
    all.add(operations);
    return true;
  }
}
