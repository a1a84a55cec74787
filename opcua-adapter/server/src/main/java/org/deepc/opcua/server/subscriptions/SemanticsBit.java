package org.deepc.opcua.server.subscriptions;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.deepc.api.control.Interval;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredDataItem;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.Range;
import org.jspecify.annotations.Nullable;

/** Tells a tag's subscribers that its EURange has changed, by the status bit of Part 8. */
final class SemanticsBit {
  private static final long SEMANTICS_CHANGED = 1 << 14;

  // Items whose queue of one may still hold the bit, which a newer value would overwrite.
  private final Set<DataItem> untold = new HashSet<>();
  private @Nullable Interval range;
  private boolean due;

  /** Takes the present range. A change sets the bit on the next value. */
  void follow(Interval present, Collection<DataItem> items) {
    if (range != null && !range.equals(present)) {
      due = true;
      // Milo reads the range for a percent deadband only once.
      Range fresh = new Range(present.min(), present.max());
      items.forEach(item -> ((MonitoredDataItem) item).setEuRange(fresh));
    }
    range = present;
  }

  /** Returns whether a value must be sent even if it has not changed. */
  boolean isDue() {
    return due;
  }

  void forget(DataItem item) {
    untold.remove(item);
  }

  /** Hands a value to the items, with the bit for those that have yet to see it. */
  void send(DataValue value, Collection<DataItem> items) {
    untold.removeIf(item -> !((MonitoredDataItem) item).hasNotifications());
    for (DataItem item : items) {
      if (due || untold.contains(item)) {
        sendFlagged(value, (MonitoredDataItem) item);
      } else {
        item.setValue(value);
      }
    }
    due = false;
  }

  private void sendFlagged(DataValue value, MonitoredDataItem item) {
    synchronized (item) {
      item.setValue(
          value.withStatus(new StatusCode(value.statusCode().value() | SEMANTICS_CHANGED)));
      // Milo's filter drops a value that equals the last, as after two changes of range in a row.
      item.maybeSendLastValue();
    }
    if (item.getQueueSize() == 1) {
      untold.add(item);
    }
  }
}
