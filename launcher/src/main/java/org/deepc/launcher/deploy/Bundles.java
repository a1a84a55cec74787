package org.deepc.launcher.deploy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** The bundles in the framework, one for each symbolic name, which is also its location. */
final class Bundles {
  private static final Pattern MISSING_PACKAGE =
      Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+))?");

  private final BundleContext context;
  private final Map<String, BundleJar> installed = new HashMap<>();

  Bundles(BundleContext context) {
    this.context = context;
  }

  /** Returns the jar that each bundle came from, by symbolic name. */
  Map<String, BundleJar> installed() {
    return Map.copyOf(installed);
  }

  /**
   * Makes the framework hold these bundles and no others, and starts them in this order. A bundle
   * is disturbed only if its jar has changed, or that of a bundle whose packages it uses.
   *
   * @param stopped the symbolic names of those that must not run
   * @return by symbolic name, why a bundle could not be installed or started
   */
  Map<String, String> become(Collection<BundleJar> wanted, Set<String> stopped)
      throws InterruptedException {
    Map<String, String> failures = new LinkedHashMap<>();
    Set<String> unwanted = new HashSet<>(installed.keySet());
    wanted.forEach(jar -> unwanted.remove(jar.name()));
    for (String name : unwanted) {
      attempt(name, failures, () -> uninstall(name));
    }
    for (BundleJar jar : wanted) {
      if (!jar.equals(installed.get(jar.name()))) {
        attempt(jar.name(), failures, () -> install(jar, failures));
      }
    }
    rewire(failures);
    for (BundleJar jar : wanted) {
      attempt(jar.name(), failures, () -> run(jar.name(), !stopped.contains(jar.name())));
    }
    return failures;
  }

  private void uninstall(String name) throws BundleException {
    installed.remove(name);
    context.getBundle(name).uninstall();
  }

  private void install(BundleJar jar, Map<String, String> failures)
      throws BundleException, IOException {
    try (InputStream content = Files.newInputStream(jar.file())) {
      Bundle bundle = context.getBundle(jar.name());
      if (bundle == null) {
        context.installBundle(jar.name(), content);
      } else {
        // Its users first, or they would revive what it gives up as it stops, such as threads.
        stopWithUsers(List.of(bundle), failures);
        bundle.update(content);
      }
    }
    installed.put(jar.name(), jar);
  }

  private void run(String name, boolean running) throws BundleException {
    Bundle bundle = context.getBundle(name);
    if (bundle == null
        || (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0) {
      return;
    }
    if (running) {
      bundle.start();
    } else {
      bundle.stop();
    }
  }

  /** Moves the users of replaced packages to the new ones, which frees the old class loaders. */
  private void rewire(Map<String, String> failures) throws InterruptedException {
    FrameworkWiring wiring = context.getBundle().adapt(FrameworkWiring.class);
    Collection<Bundle> replaced = wiring.getRemovalPendingBundles();
    if (!replaced.isEmpty()) {
      // Felix would stop and restart them in no particular order.
      stopWithUsers(replaced, failures);
      CountDownLatch done = new CountDownLatch(1);
      wiring.refreshBundles(null, event -> done.countDown());
      done.await();
    }
  }

  private void stopWithUsers(Collection<Bundle> used, Map<String, String> failures) {
    context.getBundle().adapt(FrameworkWiring.class).getDependencyClosure(used).stream()
        .sorted(
            Comparator.comparing((Bundle bundle) -> used.contains(bundle))
                .thenComparing(Comparator.comparingLong(Bundle::getBundleId).reversed()))
        .map(Bundle::getLocation)
        .filter(installed::containsKey)
        .forEach(name -> attempt(name, failures, () -> run(name, false)));
  }

  private static void attempt(String name, Map<String, String> failures, Step step) {
    try {
      step.run();
    } catch (BundleException | IOException e) {
      failures.putIfAbsent(name, explain(e));
    }
  }

  private static String explain(Exception failure) {
    Matcher missing = MISSING_PACKAGE.matcher(String.valueOf(failure.getMessage()));
    if (missing.find()) {
      String version = missing.group(2) == null ? "" : " " + missing.group(2);
      return "it needs the package " + missing.group(1) + version + ", which no bundle offers";
    }
    return failure.getMessage() + (failure.getCause() == null ? "" : " " + failure.getCause());
  }

  private interface Step {
    void run() throws BundleException, IOException;
  }
}
