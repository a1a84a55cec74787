package org.deepc.supervisor.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.deepc.api.control.ControllerFactory;

/** The control methods that are deployed now. Of two with one name, the later counts. */
public final class Controllers {
  private final List<ControllerFactory> factories = new CopyOnWriteArrayList<>();

  /** Adds a method. */
  public void add(ControllerFactory factory) {
    factories.add(0, factory);
  }

  /** Removes a method. */
  public void remove(ControllerFactory factory) {
    factories.remove(factory);
  }

  Optional<ControllerFactory> find(String name) {
    return factories.stream().filter(factory -> factory.name().equals(name)).findFirst();
  }

  boolean contains(ControllerFactory factory) {
    return factories.contains(factory);
  }

  List<String> names() {
    return factories.stream().map(ControllerFactory::name).distinct().sorted().toList();
  }
}
