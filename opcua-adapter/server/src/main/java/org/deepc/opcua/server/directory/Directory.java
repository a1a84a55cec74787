package org.deepc.opcua.server.directory;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.deepc.api.operator.Unit;
import org.deepc.api.plant.SimulatedGrid;
import org.deepc.opcua.server.events.EventLog;
import org.deepc.opcua.server.events.UnitAlarms;
import org.deepc.opcua.server.model.Tree;
import org.deepc.opcua.server.model.Types;
import org.deepc.opcua.server.tags.GridView;
import org.deepc.opcua.server.tags.UnitView;
import org.deepc.opcua.server.ua.Ids;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The units, simulators and types that clients can see. They come and go while the server runs. */
public final class Directory {
  private static final Logger LOG = LoggerFactory.getLogger(Directory.class);

  private final Map<String, Published<?>> objects = new ConcurrentSkipListMap<>();
  private final Map<String, UnitWatch> units = new ConcurrentSkipListMap<>();
  // In order of arrival: of two with one name the first is shown, and the other when that goes.
  private final List<Unit> offeredUnits = new ArrayList<>();
  private final List<SimulatedGrid> offeredGrids = new ArrayList<>();
  private final Map<String, Object> shown = new HashMap<>();
  private final EventLog events;
  private final Clock clock;

  /** Starts with the types alone. */
  public Directory(EventLog events, Clock clock) {
    this.events = events;
    this.clock = clock;
    Types.declarations().forEach(tree -> objects.put(tree.root(), Published.type(tree)));
  }

  /** Shows a unit. */
  public synchronized void add(Unit unit) {
    warnIfTaken(unit.name());
    offeredUnits.add(unit);
    fill(unit.name());
  }

  /** Shows a simulator. */
  public synchronized void add(SimulatedGrid grid) {
    warnIfTaken(grid.name());
    offeredGrids.add(grid);
    fill(grid.name());
  }

  /** Takes a unit away. */
  public synchronized void remove(Unit unit) {
    offeredUnits.remove(unit);
    vacate(unit.name(), unit);
  }

  /** Takes a simulator away. */
  public synchronized void remove(SimulatedGrid grid) {
    offeredGrids.remove(grid);
    vacate(grid.name(), grid);
  }

  /** Takes every unit away, as the server stops. */
  public synchronized void clear() {
    List.copyOf(offeredUnits).forEach(this::remove);
  }

  /** Looks at every unit, so that alarms are latched and reported while nobody reads. */
  public void watch() {
    units.forEach((name, watch) -> watch.report());
  }

  /** Looks only at the units whose cycles show a change of state, such as a trip. */
  public void watchStates() {
    units.forEach((name, watch) -> watch.reportIfStateChanged());
  }

  /** Looks at one unit now. */
  public void watch(String unit) {
    Optional.ofNullable(units.get(unit)).ifPresent(UnitWatch::report);
  }

  /** Returns the object of this name. */
  public Optional<Published<?>> find(String root) {
    return Optional.ofNullable(objects.get(root));
  }

  /** Returns the object that has this node. */
  public Optional<Published<?>> owner(NodeId id) {
    return find(Ids.root(id)).filter(object -> object.tree().member(Ids.path(id)).isPresent());
  }

  /** Returns every object, by name. */
  public Collection<Published<?>> all() {
    return objects.values();
  }

  /** Returns every unit's alarms. */
  public List<UnitAlarms> unitAlarms() {
    return units.values().stream().map(UnitWatch::alarms).toList();
  }

  private void warnIfTaken(String name) {
    if (shown.containsKey(name)) {
      LOG.warn("Two units or simulators are named {}; operators see only the first", name);
    }
  }

  private void vacate(String name, Object leaving) {
    if (shown.remove(name, leaving)) {
      objects.remove(name);
      Optional.ofNullable(units.remove(name)).ifPresent(UnitWatch::withdraw);
      fill(name);
    }
  }

  private void fill(String name) {
    offeredUnits.stream().filter(unit -> unit.name().equals(name)).forEach(this::show);
    offeredGrids.stream().filter(grid -> grid.name().equals(name)).forEach(this::show);
  }

  private void show(Unit unit) {
    if (shown.putIfAbsent(unit.name(), unit) == null) {
      UnitWatch watch = new UnitWatch(unit, events, clock);
      watch.alarms().replay(events::announce);
      watch.report();
      units.put(unit.name(), watch);
      Tree<UnitView> tree = Tree.instance(unit.name(), Types.CONVERTER);
      objects.put(
          unit.name(),
          new Published<>(tree, () -> Optional.of(watch.look()), () -> Optional.of(unit)));
    }
  }

  private void show(SimulatedGrid grid) {
    if (shown.putIfAbsent(grid.name(), grid) == null) {
      Supplier<Optional<Unit>> unit =
          () -> Optional.ofNullable(units.get(grid.unit())).map(UnitWatch::unit);
      Tree<GridView> tree = Tree.instance(grid.name(), Types.SIMULATOR);
      objects.put(
          grid.name(),
          new Published<>(tree, () -> Optional.of(new GridView(grid, unit.get())), unit));
    }
  }
}
