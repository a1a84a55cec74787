package org.deepc.opcua.server.tags;

import java.util.Optional;
import org.deepc.api.operator.Unit;
import org.deepc.api.plant.SimulatedGrid;

/**
 * A simulated grid.
 *
 * @param grid takes the disturbances
 * @param unit the unit that it is the plant of, which shows them as its last command
 */
public record GridView(SimulatedGrid grid, Optional<Unit> unit) {}
