package org.deepc.opcua.server.requests;

import java.util.List;
import org.deepc.opcua.server.directory.Directory;
import org.deepc.opcua.server.events.EventRouter;
import org.deepc.opcua.server.tags.Action;
import org.deepc.opcua.server.tags.ValueType;
import org.deepc.opcua.server.ua.Refusal;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.items.EventItem;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CallMethodResult;

/** ConditionRefresh and ConditionRefresh2, of which Milo's own replay nothing. */
public final class ConditionRefresh {
  private static final ValueType ID = new ValueType("UInt32", NodeIds.UInt32, UInteger.class);
  private static final List<Action.Parameter> PARAMETERS =
      List.of(
          new Action.Parameter("SubscriptionId", ID, ""),
          new Action.Parameter("MonitoredItemId", ID, ""));

  private final Directory directory;
  private final EventRouter events;

  /** Replays the alarms of a directory's units. */
  public ConditionRefresh(Directory directory, EventRouter events) {
    this.directory = directory;
    this.events = events;
  }

  /** Returns whether a call is of one of the two methods. */
  public static boolean isAskedBy(CallMethodRequest request) {
    return request.getObjectId().equals(NodeIds.ConditionType)
        && (request.getMethodId().equals(NodeIds.ConditionType_ConditionRefresh)
            || request.getMethodId().equals(NodeIds.ConditionType_ConditionRefresh2));
  }

  /** Answers such a call. */
  public CallMethodResult call(Session session, CallMethodRequest request) {
    int count = request.getMethodId().equals(NodeIds.ConditionType_ConditionRefresh) ? 1 : 2;
    Arguments arguments = new Arguments("ConditionRefresh", PARAMETERS.subList(0, count), request);
    try {
      List<EventItem> items = items(session, arguments.check());
      directory.watch();
      events.refresh(items, directory.unitAlarms());
      return arguments.result(StatusCode.GOOD);
    } catch (Refusal refusal) {
      return arguments.result(refusal.status());
    }
  }

  private static List<EventItem> items(Session session, List<Object> ids) throws Refusal {
    UInteger subscriptionId = (UInteger) ids.get(0);
    Subscription subscription = session.getSubscriptionManager().getSubscription(subscriptionId);
    if (subscription == null) {
      throw session.getServer().getSubscriptions().containsKey(subscriptionId)
          ? new Refusal(StatusCodes.Bad_UserAccessDenied, "the subscription is another's")
          : new Refusal(StatusCodes.Bad_SubscriptionIdInvalid, "there is no such subscription");
    }
    boolean all = ids.size() == 1;
    List<EventItem> items =
        subscription.getMonitoredItems().values().stream()
            .filter(item -> item instanceof EventItem && (all || item.getId().equals(ids.get(1))))
            .map(EventItem.class::cast)
            .toList();
    if (items.isEmpty() && !all) {
      throw new Refusal(StatusCodes.Bad_MonitoredItemIdInvalid, "there is no such event item");
    }
    return items;
  }
}
