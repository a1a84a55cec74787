package org.deepc.app.client;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.deepc.common.CommandException;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryData;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadResult;
import org.eclipse.milo.opcua.stack.core.types.structured.HistoryReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRawModifiedDetails;

/** A raw history read (Part 11), followed through its continuation points. */
final class RawHistory {
  private RawHistory() {}

  static List<DataValue> read(OpcUaClient client, NodeId node, Instant from, Instant to)
      throws UaException {
    var details =
        new ReadRawModifiedDetails(false, new DateTime(from), new DateTime(to), uint(0), false);
    List<DataValue> values = new ArrayList<>();
    ByteString continuation = ByteString.NULL_VALUE;
    do {
      var page =
          List.of(new HistoryReadValueId(node, null, QualifiedName.NULL_VALUE, continuation));
      var response = client.historyRead(details, TimestampsToReturn.Source, false, page);
      HistoryReadResult result = Objects.requireNonNull(response.getResults())[0];
      if (result.getStatusCode().value() == StatusCodes.Bad_HistoryOperationUnsupported) {
        throw CommandException.failed(
            node.getIdentifier()
                + " keeps no history; the state, setpoints, inputs and measurements do");
      }
      if (result.getStatusCode().isBad()) {
        throw CommandException.failed(
            "Cannot read the history of %s: %s"
                .formatted(node.getIdentifier(), Reply.nameOf(result.getStatusCode())));
      }
      ExtensionObject data = result.getHistoryData();
      if (data != null
          && !data.isNull()
          && data.decode(client.getStaticEncodingContext()) instanceof HistoryData history
          && history.getDataValues() != null) {
        Collections.addAll(values, history.getDataValues());
      }
      continuation = result.getContinuationPoint();
    } while (continuation != null && continuation.length() > 0);
    return values;
  }
}
