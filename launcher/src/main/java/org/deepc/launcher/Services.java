package org.deepc.launcher;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.deepc.api.config.Startup;
import org.deepc.api.config.UnitConfig;
import org.deepc.api.operator.Unit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** What the launcher sees of the bundles' services. It shares no classes with them. */
final class Services {
  private final BundleContext context;

  Services(BundleContext context) {
    this.context = context;
  }

  /** Returns the URL for operators, once they can connect. */
  Optional<String> endpoint() {
    return with(null, Startup.ENDPOINT_PROPERTY).stream()
        .map(service -> service.getProperty(Startup.ENDPOINT_PROPERTY).toString())
        .findFirst();
  }

  /** Returns how many cycles each running unit has done, by its name. */
  Map<String, Long> cyclesByUnit() {
    Map<String, Long> cycles = new TreeMap<>();
    for (ServiceReference<?> reference : with(Unit.class.getName(), UnitConfig.UNIT_PROPERTY)) {
      Object unit = context.getService(reference);
      if (unit != null) {
        try {
          cycles.put(reference.getProperty(UnitConfig.UNIT_PROPERTY).toString(), cyclesOf(unit));
        } finally {
          context.ungetService(reference);
        }
      }
    }
    return cycles;
  }

  /** Returns whether a unit is not in charge of its on-board device. */
  boolean awaitsDevice() {
    for (ServiceReference<?> reference : with(Unit.class.getName(), UnitConfig.UNIT_PROPERTY)) {
      Object unit = context.getService(reference);
      try {
        Object authority = unit == null ? null : ask(ask(unit, "status"), "authority");
        if (authority != null
            && ask(authority, "onBoard").equals(true)
            && ask(authority, "inCharge").equals(false)) {
          return true;
        }
      } finally {
        context.ungetService(reference);
      }
    }
    return false;
  }

  private static Object ask(Object owner, String method) {
    try {
      return owner.getClass().getMethod(method).invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a unit does not tell its " + method, e);
    }
  }

  private static long cyclesOf(Object unit) {
    try {
      Class<?> api = Class.forName(Unit.class.getName(), false, unit.getClass().getClassLoader());
      // Unlike Diagnostics.Cycles, the log goes on while an on-board device is out of reach.
      Method cycles = api.getMethod("cycles");
      return (Long) cycles.getReturnType().getMethod("next").invoke(cycles.invoke(unit));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a unit does not show its cycles", e);
    }
  }

  private List<ServiceReference<?>> with(@Nullable String type, String property) {
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(type, "(" + property + "=*)");
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(property, e);
    }
  }
}
