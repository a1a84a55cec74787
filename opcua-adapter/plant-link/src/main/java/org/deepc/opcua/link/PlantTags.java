package org.deepc.opcua.link;

import static org.deepc.opcua.link.PinnedSession.attribute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** The plant's tags in one session, read in one batch and written in one batch. */
final class PlantTags {
  private final PinnedSession session;
  private final List<BoundTag> tags = new ArrayList<>();
  private final ReadValueId[] batch;
  private final double[] values = new double[PlantTag.values().length];
  private DataValue[] answers = {};

  PlantTags(PinnedSession session, LinkSettings settings)
      throws LinkException, InterruptedException {
    this.session = session;
    DataValue table = session.read(attribute(NodeIds.Server_NamespaceArray, AttributeId.Value))[0];
    List<String> namespaces =
        table.value().value() instanceof String[] uris ? Arrays.asList(uris) : List.of();
    for (PlantTag tag : PlantTag.values()) {
      tags.add(BoundTag.find(session, namespaces, tag, settings.address(tag)));
    }
    batch =
        tags.stream()
            .map(tag -> attribute(tag.node(), AttributeId.Value))
            .toArray(ReadValueId[]::new);
    read();
  }

  void read() throws LinkException, InterruptedException {
    answers = session.read(batch);
    Arrays.setAll(values, index -> tags.get(index).decode(answers[index]));
  }

  /** Returns what was last read, as {@link BoundTag#decode} gives it. */
  double value(PlantTag tag) {
    return values[tag.ordinal()];
  }

  double[] values(List<PlantTag> wanted) {
    double[] chosen = new double[wanted.size()];
    Arrays.setAll(chosen, index -> value(wanted.get(index)));
    return chosen;
  }

  /** Says why the first of these tags that has no value has none. */
  Optional<String> flaw(List<PlantTag> needed) {
    for (PlantTag tag : needed) {
      if (Double.isNaN(value(tag))) {
        StatusCode status = answers[tag.ordinal()].statusCode();
        String state = status.isGood() ? "not a finite number" : PinnedSession.nameOf(status);
        return Optional.of("its " + tag + " is " + state);
      }
    }
    return Optional.empty();
  }

  /** Writes in the order of the map, and says what the plant refused. */
  Optional<String> write(EnumMap<PlantTag, Double> changes)
      throws LinkException, InterruptedException {
    List<PlantTag> order = List.copyOf(changes.keySet());
    WriteValue[] writes = new WriteValue[order.size()];
    int count = 0;
    for (Map.Entry<PlantTag, Double> change : changes.entrySet()) {
      writes[count++] = tags.get(change.getKey().ordinal()).encode(change.getValue());
    }
    StatusCode[] results = session.write(writes);
    for (int index = 0; index < results.length; index++) {
      if (!results[index].isGood()) {
        return Optional.of(
            "it refused a write of %s with %s"
                .formatted(order.get(index), PinnedSession.nameOf(results[index])));
      }
    }
    return Optional.empty();
  }
}
