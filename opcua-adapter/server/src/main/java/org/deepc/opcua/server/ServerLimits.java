package org.deepc.opcua.server;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import org.deepc.opcua.server.budget.SessionLimit;
import org.deepc.opcua.server.history.History;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigLimits;
import org.eclipse.milo.opcua.stack.core.channel.EncodingLimits;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;

/**
 * What clients may ask for. Each limit is also shown under the server's capabilities.
 *
 * @param sessions the most sessions
 * @param subscriptionsPerSession the most subscriptions of one session
 * @param items the most monitored items of all sessions together
 * @param itemsPerSession the most monitored items of one session
 */
public record ServerLimits(
    int sessions, int subscriptionsPerSession, int items, int itemsPerSession)
    implements OpcUaServerConfigLimits {

  /** The largest message, in bytes. */
  public static final int MAX_MESSAGE_BYTES = EncodingLimits.DEFAULT_MAX_MESSAGE_SIZE;

  /** The most tags in one read. */
  public static final int MAX_READS = 10_000;

  /** The most writes or calls in one request. */
  public static final int MAX_WRITES = 250;

  /** The shortest publishing interval, in milliseconds. */
  public static final int MIN_PUBLISHING_MILLIS = 10;

  @Override
  public UInteger getMaxSessions() {
    return uint(sessions + SessionLimit.BEYOND_LIMIT);
  }

  @Override
  public UInteger getMaxSubscriptions() {
    return uint(sessions * subscriptionsPerSession);
  }

  @Override
  public UInteger getMaxSubscriptionsPerSession() {
    return uint(subscriptionsPerSession);
  }

  @Override
  public UInteger getMaxMonitoredItems() {
    return uint(items);
  }

  @Override
  public UInteger getMaxMonitoredItemsPerSession() {
    return uint(itemsPerSession);
  }

  @Override
  public Double getMinPublishingInterval() {
    return (double) MIN_PUBLISHING_MILLIS;
  }

  // Milo revises an interval below the minimum to this one.
  @Override
  public Double getDefaultPublishingInterval() {
    return getMinPublishingInterval();
  }

  @Override
  public UInteger getMaxNodesPerRead() {
    return uint(MAX_READS);
  }

  @Override
  public UInteger getMaxNodesPerWrite() {
    return uint(MAX_WRITES);
  }

  @Override
  public UInteger getMaxNodesPerMethodCall() {
    return uint(MAX_WRITES);
  }

  @Override
  public UInteger getMaxNodesPerHistoryReadData() {
    return uint(History.MAX_TAGS);
  }

  @Override
  public UInteger getMaxNodesPerHistoryReadEvents() {
    return uint(History.MAX_TAGS);
  }

  // Each holds the rest of a node's references, of which some standard nodes have thousands.
  @Override
  public UShort getMaxBrowseContinuationPoints() {
    return ushort(16);
  }

  // No limit: history's continuation points take nothing from the server.
  @Override
  public UShort getMaxHistoryContinuationPoints() {
    return ushort(0);
  }
}
