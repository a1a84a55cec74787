package org.deepc.opcua.server.tags;

import java.util.Optional;
import java.util.function.Function;
import org.deepc.api.control.Interval;

/**
 * What makes a tag an analogue item.
 *
 * @param unit of its values
 * @param fixedRange its range, unless that depends on the unit's settings or ratings
 * @param range reads its present range
 */
public record Scale<V>(
    EngineeringUnit unit, Optional<Interval> fixedRange, Function<V, Interval> range) {}
