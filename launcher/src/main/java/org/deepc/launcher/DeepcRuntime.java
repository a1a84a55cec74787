package org.deepc.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deepc.common.CommandException;
import org.deepc.common.Folders;
import org.deepc.launcher.config.ConfigInstaller;
import org.deepc.launcher.config.Overrides;
import org.deepc.launcher.deploy.HotDeployment;
import org.deepc.launcher.log.RuntimeLog;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Felix with the product's bundles, running on one home. */
public final class DeepcRuntime implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DeepcRuntime.class);
  private static final Duration TIME_TO_START = Duration.ofSeconds(60);
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(20);
  private static final Duration TIME_TO_LOCK = Duration.ofMillis(500);
  private static final Duration TIME_TO_REACH_DEVICE = Duration.ofSeconds(4);
  private static final int CYCLES_TO_LOCK = 100;

  private final Home home;
  private final Framework framework;
  private final Services services;
  private @Nullable HotDeployment deployment;
  private String endpoint = "";

  private DeepcRuntime(Home home, Framework framework) {
    this.home = home;
    this.framework = framework;
    services = new Services(framework.getBundleContext());
  }

  /**
   * Returns once every configured unit runs and operators can connect.
   *
   * @param log watched for a component that cannot start
   * @throws CommandException with the cause, after stopping all that was started
   */
  public static DeepcRuntime start(Path homeFolder, Overrides overrides, RuntimeLog log)
      throws InterruptedException {
    Installation installation = Installation.current();
    DeepcRuntime runtime = null;
    boolean ready = false;
    try {
      Home home = Home.open(homeFolder, installation.defaults());
      runtime = new DeepcRuntime(home, Frameworks.start(home));
      runtime.launch(installation, overrides, log);
      ready = true;
      return runtime;
    } catch (IOException e) {
      throw CommandException.failed(
          "cannot run in " + homeFolder + ": " + Folders.explain(e) + "; check --home");
    } catch (BundleException e) {
      throw CommandException.failed("Felix cannot start: " + e.getMessage());
    } finally {
      if (runtime != null && !ready) {
        runtime.close();
      }
    }
  }

  /** Returns the URL at which operators could connect when the runtime became ready. */
  public String endpoint() {
    return endpoint;
  }

  /** Returns how many cycles each running unit has made. */
  public Map<String, Long> cyclesByUnit() {
    return services.cyclesByUnit();
  }

  /** Returns whether config/ names any unit. */
  public boolean hasUnits() {
    try {
      return !home.units().isEmpty();
    } catch (IOException unreadable) {
      return true;
    }
  }

  /** Returns when the framework has stopped. */
  public void awaitStop() throws InterruptedException {
    framework.waitForStop(0);
  }

  /** Stops the bundles, so that each plant is handed to its own PLL, and frees the home. */
  @Override
  public void close() {
    try (home) {
      if (deployment != null) {
        deployment.stop(TIME_TO_STOP);
      }
      framework.stop();
      framework.waitForStop(TIME_TO_STOP.toMillis());
    } catch (BundleException | IOException e) {
      LOG.warn("The runtime did not stop cleanly", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void launch(Installation installation, Overrides overrides, RuntimeLog log)
      throws IOException, InterruptedException {
    List<String> units = home.units();
    overrides.check(units);
    BundleContext context = framework.getBundleContext();
    ConfigInstaller installer = ConfigInstaller.register(context, overrides, units);
    deployment =
        HotDeployment.start(
            context, installation.bundles(), home.deploy(), home.cache().resolve("deployed"));
    installer.supplyServerDefaults(home.config());
    endpoint = awaitReady(units, log);
    awaitDevices();
    letPllsLock();
    deployment.follow();
  }

  private String awaitReady(List<String> units, RuntimeLog log) throws InterruptedException {
    long deadline = System.nanoTime() + TIME_TO_START.toNanos();
    while (true) {
      Optional<String> url = services.endpoint();
      List<String> missing = new ArrayList<>(units);
      missing.removeAll(services.cyclesByUnit().keySet());
      log.throwIfStartFailed();
      if (url.isPresent() && missing.isEmpty()) {
        return url.get();
      }
      if (System.nanoTime() - deadline > 0) {
        log.release();
        throw CommandException.failed(
            (url.isEmpty() ? "the OPC UA server" : String.join(", ", missing))
                + " did not start within "
                + TIME_TO_START.toSeconds()
                + " s; the log above says why");
      }
      Thread.sleep(10);
    }
  }

  /** Waits briefly for on-board devices, because setpoints are refused until they obey. */
  private void awaitDevices() throws InterruptedException {
    long start = System.nanoTime();
    while (System.nanoTime() - start < TIME_TO_REACH_DEVICE.toNanos() && services.awaitsDevice()) {
      Thread.sleep(10);
    }
  }

  /** Waits briefly for the PLLs to lock, because ArmExcitation is refused until they have. */
  private void letPllsLock() throws InterruptedException {
    long start = System.nanoTime();
    while (System.nanoTime() - start < TIME_TO_LOCK.toNanos()
        && services.cyclesByUnit().values().stream().anyMatch(cycles -> cycles < CYCLES_TO_LOCK)) {
      Thread.sleep(10);
    }
  }
}
