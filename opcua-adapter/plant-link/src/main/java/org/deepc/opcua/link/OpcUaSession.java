package org.deepc.opcua.link;

import static org.deepc.opcua.link.PinnedSession.attribute;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.deepc.link.LinkException;
import org.deepc.link.PlantTag;
import org.deepc.link.Session;
import org.deepc.link.TagType;
import org.deepc.link.TagValues;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** The plant's tags in one session, read in one batch and written in one batch. */
final class OpcUaSession implements Session {
  private final PinnedSession session;
  private final Map<PlantTag, BoundTag> tags;
  private final ReadValueId[] batch;

  private OpcUaSession(PinnedSession session, Map<PlantTag, BoundTag> tags) {
    this.session = session;
    this.tags = tags;
    batch =
        tags.values().stream()
            .map(tag -> attribute(tag.node(), AttributeId.Value))
            .toArray(ReadValueId[]::new);
  }

  /** Looks up the configured tags. */
  static OpcUaSession bind(PinnedSession session, LinkSettings settings)
      throws LinkException, InterruptedException {
    List<String> namespaces = session.namespaces();
    Map<PlantTag, BoundTag> tags = new EnumMap<>(PlantTag.class);
    for (Map.Entry<PlantTag, TagAddress> tag : settings.tags().entrySet()) {
      try {
        tags.put(tag.getKey(), BoundTag.find(session, namespaces, tag.getKey(), tag.getValue()));
      } catch (LinkException e) {
        boolean optional = tag.getKey() == PlantTag.VD && !settings.needsVd();
        if (!optional || e.kind() != LinkException.Kind.MISMATCH) {
          throw e;
        }
      }
    }
    return new OpcUaSession(session, tags);
  }

  @Override
  public Map<PlantTag, TagType> types() {
    Map<PlantTag, TagType> types = new EnumMap<>(PlantTag.class);
    tags.forEach((tag, bound) -> types.put(tag, bound.type()));
    return types;
  }

  @Override
  public CompletableFuture<TagValues> read() {
    return session.read(batch).thenApply(this::decode);
  }

  @Override
  public CompletableFuture<Optional<Refusal>> write(Map<PlantTag, Double> values) {
    PlantTag[] order = new PlantTag[values.size()];
    WriteValue[] writes = new WriteValue[order.length];
    int count = 0;
    for (Map.Entry<PlantTag, Double> value : values.entrySet()) {
      order[count] = value.getKey();
      writes[count++] = Objects.requireNonNull(tags.get(value.getKey())).encode(value.getValue());
    }
    return session.write(writes).thenApply(results -> firstRefusal(order, results));
  }

  @Override
  public void close() {
    session.close();
  }

  private TagValues decode(DataValue[] answers) {
    TagValues values = new TagValues();
    int index = 0;
    for (BoundTag tag : tags.values()) {
      tag.decode(answers[index++], values);
    }
    return values;
  }

  private static Optional<Refusal> firstRefusal(PlantTag[] order, StatusCode[] results) {
    for (int index = 0; index < results.length; index++) {
      if (!results[index].isGood()) {
        return Optional.of(new Refusal(order[index], PinnedSession.nameOf(results[index])));
      }
    }
    return Optional.empty();
  }
}
