package org.deepc.opcua.server.reference;

import java.util.Optional;
import org.deepc.api.control.Interval;
import org.deepc.common.Text;
import org.deepc.opcua.server.tags.Scale;
import org.deepc.opcua.server.tags.Tag;

/**
 * A tag as text. What does not apply is empty.
 *
 * @param path below its unit
 * @param type its OPC UA type
 * @param writer the lowest role that may write it
 * @param unit of its values
 * @param low the start of its range, unless that follows the unit's limits or ratings
 * @param high the end of that range
 * @param history whether every cycle's value is kept
 * @param description for a person
 */
record TagRow(
    String path,
    String type,
    String writer,
    String unit,
    String low,
    String high,
    boolean history,
    String description) {

  static TagRow of(Tag<?> tag) {
    Optional<Interval> range = tag.scale().flatMap(Scale::fixedRange);
    return new TagRow(
        tag.path(),
        tag.type().name(),
        tag.write().map(write -> write.role().label()).orElse(""),
        tag.scale().map(scale -> scale.unit().symbol()).orElse(""),
        range.map(ends -> Text.number(ends.min())).orElse(""),
        range.map(ends -> Text.number(ends.max())).orElse(""),
        tag.history().isPresent(),
        tag.description());
  }
}
