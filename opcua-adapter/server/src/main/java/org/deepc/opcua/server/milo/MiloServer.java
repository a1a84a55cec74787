package org.deepc.opcua.server.milo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import org.deepc.opcua.server.audit.Audit;
import org.deepc.opcua.server.budget.Budgets;
import org.deepc.opcua.server.budget.RequestScheduler;
import org.deepc.opcua.server.directory.Directory;
import org.deepc.opcua.server.journal.Journal;
import org.deepc.opcua.server.requests.Calls;
import org.deepc.opcua.server.ua.BlockingWork;
import org.deepc.opcua.server.ua.Caller;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.ServiceSets;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.servicesets.AttributeServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.MethodServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.MonitoredItemServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.Service;
import org.eclipse.milo.opcua.sdk.server.servicesets.SessionServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.SubscriptionServiceSet;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.AccessController;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultAccessController;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.jspecify.annotations.Nullable;

/**
 * Milo's server within the budgets, with the runtime's namespace left to check access for itself.
 */
public final class MiloServer extends OpcUaServer {
  private static final Set<Service> WAITS_FOR_SAMPLING =
      Set.of(
          Service.SUBSCRIPTION_CREATE_SUBSCRIPTION,
          Service.SUBSCRIPTION_MODIFY_SUBSCRIPTION,
          Service.MONITORED_ITEM_CREATE_MONITORED_ITEMS,
          Service.MONITORED_ITEM_MODIFY_MONITORED_ITEMS,
          Service.MONITORED_ITEM_DELETE_MONITORED_ITEMS,
          Service.MONITORED_ITEM_SET_MONITORING_MODE,
          Service.MONITORED_ITEM_SET_TRIGGERING);

  private final AccessController access = new OwnChecks(this);

  private final RequestScheduler scheduler;

  /** What the services work with. */
  public record Parts(
      Directory directory,
      Journal journal,
      Audit audit,
      Function<Session, Caller> callers,
      Budgets budgets) {}

  /** Loads the standard address space, which takes a second or two. */
  public MiloServer(OpcUaServerConfig config, Parts parts) {
    this(config, parts, new BatchLimit(parts.audit(), parts.callers()));
  }

  private MiloServer(OpcUaServerConfig config, Parts parts, BatchLimit limit) {
    super(
        config,
        profile -> {
          throw new UnsupportedOperationException("the owner binds the socket");
        },
        new ServiceSets() {
          @Override
          public AttributeServiceSet createAttributeServiceSet(OpcUaServer server) {
            return new CheckedAttributeService(server, parts, limit);
          }

          @Override
          public MethodServiceSet createMethodServiceSet(OpcUaServer server) {
            return new CheckedMethodService(server, limit);
          }

          @Override
          public MonitoredItemServiceSet createMonitoredItemServiceSet(OpcUaServer server) {
            return new CheckedItemService(
                server, parts.directory(), parts.budgets().subscriptionBudget());
          }

          @Override
          public SubscriptionServiceSet createSubscriptionServiceSet(OpcUaServer server) {
            return new CheckedSubscriptionService(server, parts.budgets());
          }

          @Override
          public SessionServiceSet createSessionServiceSet(OpcUaServer server) {
            return new CheckedSessionService(server, parts.budgets());
          }
        });
    this.scheduler = parts.budgets().scheduler();
    Capabilities.declare(this);
    SessionDiagnostics.switchOff(this);
  }

  /** Starts without binding the endpoints, which is left to the owner. */
  @Override
  public CompletableFuture<OpcUaServer> startup() {
    getEventFactory().startup();
    return CompletableFuture.completedFuture(this);
  }

  @Override
  public AccessController getAccessController() {
    return access;
  }

  /** Passes every request through the scheduler. */
  @Override
  protected @Nullable ServiceHandler getServiceHandler(String path, Service service) {
    ServiceHandler handler = super.getServiceHandler(path, service);
    if (handler == null) {
      return null;
    }
    return (AsyncServiceHandler)
        (context, request) ->
            scheduler.submit(
                context,
                request,
                () -> {
                  if (handler instanceof AsyncServiceHandler later) {
                    return later.handleAsync(context, request);
                  }
                  return CompletableFuture.completedFuture(
                      WAITS_FOR_SAMPLING.contains(service)
                          ? BlockingWork.run(() -> handler.handle(context, request))
                          : handler.handle(context, request));
                });
  }

  /** A request that Milo refused would reach neither LastCommand nor the audit trail. */
  private static final class OwnChecks extends DefaultAccessController {
    OwnChecks(OpcUaServer server) {
      super(server);
    }

    @Override
    public Map<ReadValueId, AccessResult> checkReadAccess(
        Session session, List<ReadValueId> reads) {
      return check(
          reads,
          read -> Ids.isOurs(read.getNodeId()),
          rest -> super.checkReadAccess(session, rest));
    }

    @Override
    public Map<CallMethodRequest, AccessResult> checkCallAccess(
        Session session, List<CallMethodRequest> calls) {
      return check(
          calls,
          call -> Calls.serves(call.getObjectId()),
          rest -> super.checkCallAccess(session, rest));
    }

    @Override
    public Map<WriteValue, AccessResult> checkWriteAccess(
        Session session, List<WriteValue> writes) {
      return allow(writes);
    }

    private static <T> Map<T, AccessResult> check(
        List<T> requests, Predicate<T> isOurs, Function<List<T>, Map<T, AccessResult>> milo) {
      Map<T, AccessResult> results = allow(requests);
      List<T> standard = requests.stream().filter(isOurs.negate()).toList();
      if (!standard.isEmpty()) {
        results.putAll(milo.apply(standard));
      }
      return results;
    }

    private static <T> Map<T, AccessResult> allow(List<T> requests) {
      Map<T, AccessResult> results = new HashMap<>();
      requests.forEach(request -> results.put(request, AccessResult.ALLOWED));
      return results;
    }
  }
}
