package org.deepc.benchmarks.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.deepc.app.client.OperatorClient;
import org.deepc.opcua.server.tags.Signals;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Clients that each subscribe to the same tags. */
public final class Subscribers implements AutoCloseable {
  /** Every tag of the default unit. */
  public static final List<NodeId> UNIT_TAGS =
      Signals.UNIT.stream().map(tag -> Ids.of("Converter1", tag.path())).toList();

  private final List<OperatorClient> clients = new ArrayList<>();
  private final AtomicLong received = new AtomicLong();

  /** Connects them, with one interval in milliseconds for both sampling and publishing. */
  public Subscribers(RuntimeProcess runtime, int count, List<NodeId> tags, double intervalMillis)
      throws UaException {
    for (int i = 0; i < count; i++) {
      OperatorClient client = runtime.connect();
      clients.add(client);
      OpcUaSubscription subscription = new OpcUaSubscription(client.milo(), intervalMillis);
      subscription.create();
      for (NodeId tag : tags) {
        OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(tag);
        item.setSamplingInterval(intervalMillis);
        item.setDataValueListener((changed, value) -> received.incrementAndGet());
        subscription.addMonitoredItem(item);
      }
      subscription.synchronizeMonitoredItems();
    }
  }

  public long valuesReceived() {
    return received.get();
  }

  @Override
  public void close() {
    clients.parallelStream().forEach(OperatorClient::close);
  }
}
