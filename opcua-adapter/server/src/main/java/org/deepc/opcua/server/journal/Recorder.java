package org.deepc.opcua.server.journal;

import java.util.Optional;
import org.deepc.opcua.security.audit.AuditLog;
import org.deepc.opcua.server.events.Event;
import org.deepc.opcua.server.events.EventLog;
import org.deepc.opcua.server.events.EventRouter;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Writes each event to the journal before its subscribers hear of it. */
public record Recorder(Journal journal, AuditLog auditLog, EventRouter subscribers)
    implements EventLog {
  private static final Optional<String> NO_AUDIT = Optional.of("The audit log cannot be written");

  @Override
  public void accept(Event event) {
    journal.append(event);
    announce(event);
  }

  @Override
  public void announce(Event event) {
    subscribers.accept(event);
  }

  @Override
  public Optional<Event> latest(NodeId conditionId) {
    return journal.latest(conditionId);
  }

  @Override
  public Optional<Long> lastStateTicks(String unit) {
    return journal.lastStateTicks(unit);
  }

  @Override
  public Optional<String> problem() {
    return journal.problem().isEmpty() && auditLog.isFailing() ? NO_AUDIT : journal.problem();
  }
}
