package org.deepc.opcua.server.milo;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.deepc.opcua.server.budget.Budgets;
import org.deepc.opcua.server.budget.Cost;
import org.deepc.opcua.server.budget.Demand;
import org.deepc.opcua.server.budget.Retransmissions;
import org.deepc.opcua.server.budget.SubscriptionBudget;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.servicesets.impl.DefaultSubscriptionServiceSet;
import org.eclipse.milo.opcua.sdk.server.subscriptions.PublishQueue;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.sdk.server.subscriptions.SubscriptionManager;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ModifySubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;
import org.eclipse.milo.opcua.stack.transport.server.ServiceRequestContext;

/** Keeps subscriptions, their waiting requests and their unacknowledged messages in budget. */
final class CheckedSubscriptionService extends DefaultSubscriptionServiceSet {
  private static final int MIN_WAITING_PUBLISHES = 100;
  private static final int MAX_ACKNOWLEDGEMENTS = 2_048;

  private final OpcUaServer server;
  private final SubscriptionBudget subscriptionBudget;
  private final Retransmissions retransmissions;

  CheckedSubscriptionService(OpcUaServer server, Budgets budgets) {
    super(server);
    this.server = server;
    this.subscriptionBudget = budgets.subscriptionBudget();
    this.retransmissions = budgets.retransmissions();
  }

  @Override
  public CreateSubscriptionResponse onCreateSubscription(
      ServiceRequestContext context, CreateSubscriptionRequest request) throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    synchronized (subscriptionBudget) {
      CreateSubscriptionResponse response =
          super.onCreateSubscription(
              context,
              new CreateSubscriptionRequest(
                  request.getRequestHeader(),
                  interval(session, request.getRequestedPublishingInterval(), Cost.NONE),
                  request.getRequestedLifetimeCount(),
                  request.getRequestedMaxKeepAliveCount(),
                  request.getMaxNotificationsPerPublish(),
                  request.getPublishingEnabled(),
                  request.getPriority()));
      reserve(
          subscription(session, response.getSubscriptionId()),
          request.getMaxNotificationsPerPublish());
      return response;
    }
  }

  @Override
  public ModifySubscriptionResponse onModifySubscription(
      ServiceRequestContext context, ModifySubscriptionRequest request) throws UaException {
    Session session = server.getSessionManager().getSession(context, request.getRequestHeader());
    Subscription subscription = subscription(session, request.getSubscriptionId());
    synchronized (subscriptionBudget) {
      ModifySubscriptionResponse response =
          super.onModifySubscription(
              context,
              new ModifySubscriptionRequest(
                  request.getRequestHeader(),
                  request.getSubscriptionId(),
                  interval(
                      session,
                      request.getRequestedPublishingInterval(),
                      subscriptionBudget.reserved(subscription, SubscriptionBudget.TIMER)),
                  request.getRequestedLifetimeCount(),
                  request.getRequestedMaxKeepAliveCount(),
                  uint(subscription.getMaxNotificationsPerPublish()),
                  request.getPriority()));
      reserve(subscription, request.getMaxNotificationsPerPublish());
      return response;
    }
  }

  @Override
  public CompletableFuture<PublishResponse> onPublish(
      ServiceRequestContext context, PublishRequest request) {
    try {
      SubscriptionAcknowledgement[] acknowledged = request.getSubscriptionAcknowledgements();
      if (acknowledged != null && acknowledged.length > MAX_ACKNOWLEDGEMENTS) {
        throw new UaException(StatusCodes.Bad_TooManyOperations);
      }
      makeRoom(
          server
              .getSessionManager()
              .getSession(context, request.getRequestHeader())
              .getSubscriptionManager());
    } catch (UaException e) {
      return CompletableFuture.failedFuture(e);
    }
    return super.onPublish(context, request)
        .thenApply(response -> retransmissions.sent(server, response));
  }

  static Subscription subscription(Session session, UInteger id) throws UaException {
    Subscription subscription = session.getSubscriptionManager().getSubscription(id);
    if (subscription == null) {
      throw new UaException(StatusCodes.Bad_SubscriptionIdInvalid);
    }
    return subscription;
  }

  // Part 4, 5.14.5: beyond the limit, the oldest request is the one refused.
  private static void makeRoom(SubscriptionManager manager) {
    PublishQueue queue = manager.getPublishQueue();
    if (queue.size() >= MIN_WAITING_PUBLISHES + manager.getSubscriptions().size()) {
      Optional.ofNullable(queue.poll())
          .ifPresent(
              oldest ->
                  oldest.responseFuture.completeExceptionally(
                      new UaException(StatusCodes.Bad_TooManyPublishRequests)));
    }
  }

  private double interval(Session session, double asked, Cost freed) {
    double least = server.getConfig().getLimits().getMinPublishingInterval();
    Demand timer = Demand.publishing(Double.isFinite(asked) ? Math.max(asked, least) : least);
    return subscriptionBudget.grant(session, List.of(timer), freed).get(0).orElseThrow().interval();
  }

  private void reserve(Subscription subscription, UInteger perPublish) {
    subscriptionBudget.reserve(
        subscription,
        SubscriptionBudget.TIMER,
        Demand.publishing(subscription.getPublishingInterval()));
    subscriptionBudget.limitMessages(subscription, perPublish.longValue());
  }
}
