package org.deepc.opcua.server.budget;

import java.util.concurrent.Executor;
import java.util.function.Function;
import org.deepc.opcua.server.ua.Caller;
import org.eclipse.milo.opcua.sdk.server.Session;

/** One server's budgets. */
public record Budgets(
    Connections connections,
    RequestScheduler scheduler,
    PendingSessions pendingSessions,
    SessionLimit sessionLimit,
    SubscriptionBudget subscriptionBudget,
    Retransmissions retransmissions) {
  /** Returns budgets of which nothing is spent. */
  public static Budgets of(
      int sessions, Function<Session, Caller> callers, Executor workers, ClientLog log) {
    Connections connections = new Connections(log);
    return new Budgets(
        connections,
        new RequestScheduler(connections, workers, System::nanoTime, log),
        new PendingSessions(connections),
        new SessionLimit(sessions, connections, callers, log),
        new SubscriptionBudget(connections, log),
        new Retransmissions());
  }
}
