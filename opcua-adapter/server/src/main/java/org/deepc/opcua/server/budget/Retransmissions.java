package org.deepc.opcua.server.budget;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.deepc.opcua.server.ua.Sizes;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.subscriptions.Subscription;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;

/**
 * Limits in bytes the messages that wait for an acknowledgement, of which Milo keeps 1,024 for each
 * subscription however large. Republishing one that was dropped gets BadMessageNotAvailable.
 */
public final class Retransmissions {
  private static final long BYTES_PER_SESSION = 4_000_000;
  private static final long BYTES_IN_ALL = 32_000_000;
  private static final int BYTES_PER_MESSAGE = 300;

  // Each subscription's lock guards its own sizes, by sequence number.
  private final Map<UInteger, NavigableMap<UInteger, Long>> sizes = new ConcurrentHashMap<>();

  /** Counts a message on its way out, and returns it with the sequence numbers still available. */
  public PublishResponse sent(OpcUaServer server, PublishResponse response) {
    Subscription subscription = server.getSubscriptions().get(response.getSubscriptionId());
    NotificationMessage message = response.getNotificationMessage();
    ExtensionObject[] data = message.getNotificationData();
    if (subscription == null || data == null || data.length == 0) {
      return response;
    }
    long bytes =
        BYTES_PER_MESSAGE + Stream.of(data).mapToLong(part -> Sizes.of(part.getBody())).sum();
    synchronized (subscription) {
      sizesOf(subscription).put(message.getSequenceNumber(), bytes);
      trim(server, subscription);
      return new PublishResponse(
          response.getResponseHeader(),
          response.getSubscriptionId(),
          subscription.getAvailableSequenceNumbers(),
          response.getMoreNotifications(),
          message,
          response.getResults(),
          response.getDiagnosticInfos());
    }
  }

  /**
   * Trims the subscriptions that have fallen silent too, since their shares shrink as others come.
   */
  public void review(OpcUaServer server) {
    sizes.keySet().retainAll(server.getSubscriptions().keySet());
    for (Subscription subscription : server.getSubscriptions().values()) {
      synchronized (subscription) {
        trim(server, subscription);
      }
    }
  }

  private void trim(OpcUaServer server, Subscription subscription) {
    long share =
        Math.min(
            BYTES_PER_SESSION
                / Math.max(1, subscription.getSubscriptionManager().getSubscriptions().size()),
            BYTES_IN_ALL / Math.max(1, server.getSubscriptions().size()));
    NavigableMap<UInteger, Long> kept = sizesOf(subscription);
    kept.keySet().retainAll(Set.of(subscription.getAvailableSequenceNumbers()));
    long bytes = kept.values().stream().mapToLong(Long::longValue).sum();
    while (bytes > share) {
      Map.Entry<UInteger, Long> oldest = kept.pollFirstEntry();
      subscription.acknowledge(oldest.getKey());
      bytes -= oldest.getValue();
    }
  }

  private NavigableMap<UInteger, Long> sizesOf(Subscription subscription) {
    return sizes.computeIfAbsent(subscription.getId(), first -> new TreeMap<>());
  }
}
