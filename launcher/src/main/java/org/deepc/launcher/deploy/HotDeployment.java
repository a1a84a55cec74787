package org.deepc.launcher.deploy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.deepc.common.Folders;
import org.osgi.framework.BundleContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the bundles, and then keeps them in step with deploy/ on a thread of its own. */
public final class HotDeployment {
  private static final Logger LOG = LoggerFactory.getLogger(HotDeployment.class);
  private static final Duration POLL = Duration.ofMillis(100);

  private final Deployer deployer;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "deepc-deploy"));
  private String lastFailure = "";

  private HotDeployment(Deployer deployer) {
    this.deployer = deployer;
  }

  /**
   * Starts the bundles of both folders.
   *
   * @param copies a working folder
   * @throws org.deepc.common.CommandException if one of the product's own cannot run
   */
  public static HotDeployment start(BundleContext context, Path shipped, Path deploy, Path copies)
      throws IOException, InterruptedException {
    Deployer deployer =
        new Deployer(
            BundleJar.readAll(shipped), DeployFolder.open(deploy, copies), new Bundles(context));
    deployer.start();
    return new HotDeployment(deployer);
  }

  /** Follows each change in deploy/ from now on. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task handles its failures.
  public void follow() {
    thread.scheduleWithFixedDelay(this::poll, 0, POLL.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Stops following, and waits for a change that is under way. The bundles run on. */
  public void stop(Duration patience) throws InterruptedException {
    thread.shutdown();
    thread.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void poll() {
    try {
      deployer.poll();
      lastFailure = "";
    } catch (IOException | RuntimeException e) {
      String failure = e instanceof IOException io ? Folders.explain(io) : e.toString();
      if (!failure.equals(lastFailure)) {
        LOG.warn("Cannot follow deploy/: {}", failure);
      }
      lastFailure = failure;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
