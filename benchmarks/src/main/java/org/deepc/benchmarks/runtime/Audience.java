package org.deepc.benchmarks.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.deepc.app.client.OperatorClient;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaMonitoredItem;
import org.eclipse.milo.opcua.sdk.client.subscriptions.OpcUaSubscription;
import org.eclipse.milo.opcua.stack.core.UaException;

/** Clients that each subscribe to what an operator's screen shows. */
final class Audience implements AutoCloseable {
  private static final List<String> FOLDERS =
      List.of("Measurements", "Inputs", "Setpoints", "Allowed", "Model", "Diagnostics");
  private static final double INTERVAL_MILLIS = 100;

  private final List<OperatorClient> clients = new ArrayList<>();

  /** Connects the clients, which count the values that they receive. */
  Audience(RuntimeProcess runtime, int size, AtomicLong received) throws UaException {
    for (int i = 0; i < size; i++) {
      OperatorClient client = runtime.connect();
      clients.add(client);
      OpcUaSubscription subscription = new OpcUaSubscription(client.milo(), INTERVAL_MILLIS);
      subscription.create();
      for (String path :
          FOLDERS.stream().flatMap(folder -> client.tagsIn(folder).stream()).toList()) {
        OpcUaMonitoredItem item = OpcUaMonitoredItem.newDataItem(client.node(path));
        item.setSamplingInterval(INTERVAL_MILLIS);
        item.setDataValueListener((changed, value) -> received.incrementAndGet());
        subscription.addMonitoredItem(item);
      }
      subscription.synchronizeMonitoredItems();
    }
  }

  @Override
  public void close() {
    clients.parallelStream().forEach(OperatorClient::close);
  }
}
