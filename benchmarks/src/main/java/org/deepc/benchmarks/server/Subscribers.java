package org.deepc.benchmarks.server;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.deepc.app.client.OperatorClient;
import org.deepc.benchmarks.runtime.RuntimeProcess;
import org.deepc.opcua.server.tags.Signals;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;

/** Clients that each subscribe to every tag of a unit and of its simulator. */
final class Subscribers implements AutoCloseable {
  private final List<OperatorClient> clients = new ArrayList<>();
  private final AtomicLong received = new AtomicLong();
  private final List<NodeId> tags =
      Stream.concat(
              Signals.UNIT.stream().map(tag -> Ids.of("Converter1", tag.path())),
              Signals.SIMULATOR.stream().map(tag -> Ids.of("Simulator1", tag.path())))
          .toList();

  /** Connects them, with one interval in milliseconds for both sampling and publishing. */
  Subscribers(RuntimeProcess runtime, int count, double intervalMillis) throws UaException {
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

  int tagsEach() {
    return tags.size();
  }

  long valuesReceived() {
    return received.get();
  }

  @Override
  public void close() {
    clients.parallelStream().forEach(OperatorClient::close);
  }
}
