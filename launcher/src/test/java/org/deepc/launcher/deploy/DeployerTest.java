package org.deepc.launcher.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.deepc.common.CommandException;
import org.deepc.launcher.log.RuntimeLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;

/** On a real Felix, with bundles that are nothing but a manifest. */
class DeployerTest {
  private static final Map<String, String> UNRESOLVABLE =
      Map.of("Import-Package", "absent;version=2");

  @TempDir Path root;
  private final StringWriter log = new StringWriter();
  private Framework felix;
  private Path deploy;
  private Deployer deployer;

  @BeforeEach
  void startFelix() throws Exception {
    RuntimeLog.heldBack(new PrintWriter(log)).release();
    felix =
        new Felix(
            Map.of(
                "org.osgi.framework.storage",
                root + "/felix",
                "felix.service.urlhandlers",
                "false"));
    felix.start();
    deploy = Files.createDirectory(root.resolve("deploy"));
    Path shipped = Files.createDirectory(root.resolve("bundles"));
    Files.write(
        shipped.resolve("api.jar"),
        Jars.empty("api", "2.0.0", Map.of("Export-Package", "p;version=1")));
    Files.write(
        shipped.resolve("core.jar"),
        Jars.empty("core", "2.0.0", Map.of("Import-Package", "p;version=\"[1,2)\"")));
  }

  @AfterEach
  void stopFelix() throws Exception {
    felix.stop();
    felix.waitForStop(0);
  }

  @Test
  void aNewerJarRunsInsteadOfTheShippedOneAndNotBesideIt() throws Exception {
    start();
    drop("core-3.jar", Jars.empty("core", "3.0.0", Map.of()));
    assertThat(active()).containsExactly("api 2.0.0", "core 3.0.0");

    Files.delete(deploy.resolve("core-3.jar"));
    settle();
    assertThat(active()).containsExactly("api 2.0.0", "core 2.0.0");
  }

  @Test
  void theUsersOfAReplacedLibraryStopInReverseAndStartInOrder() throws Exception {
    for (String user : List.of("u1", "u2", "u3", "u4", "u5")) {
      Files.write(
          root.resolve("bundles/" + user + ".jar"),
          Jars.empty(user, "1.0.0", Map.of("Import-Package", "p")));
    }
    start();
    List<String> stops = namesAt(BundleEvent.STOPPED);
    List<String> starts = namesAt(BundleEvent.STARTED);

    drop("api.jar", Jars.empty("api", "2.1.0", Map.of("Export-Package", "p;version=1.1")));

    assertThat(stops).containsExactly("u5", "u4", "u3", "u2", "u1", "core", "api");
    assertThat(starts).containsExactly("api", "core", "u1", "u2", "u3", "u4", "u5");
  }

  @Test
  void aPatchLeftFromAnOlderReleaseGivesWayToTheNewOne() throws Exception {
    Files.write(deploy.resolve("patch.jar"), Jars.empty("core", "1.0.1", Map.of()));
    start();
    drop("other.jar", Jars.empty("other", "1.0.0", Map.of()));

    assertThat(active()).contains("core 2.0.0");
    assertThat(log.toString())
        .containsOnlyOnce("deploy/patch.jar is ignored: core 2.0.0 supersedes it");
  }

  @Test
  void aReplacementThatCannotStartIsTakenBack() throws Exception {
    start();
    drop("core.jar", Jars.empty("core", "3.0.0", Map.of()));
    drop("core.jar", Jars.empty("core", "4.0.0", UNRESOLVABLE));
    drop("core-5.jar", Jars.empty("core", "5.0.0", Map.of("Bundle-Activator", "no.Such")));

    assertThat(active()).containsExactly("api 2.0.0", "core 3.0.0");
    assertThat(log.toString())
        .contains(
            "deploy/core.jar is refused",
            "it needs the package absent 2.0.0",
            "deploy/core-5.jar is refused");
  }

  @Test
  void aReplacementThatBreaksItsUsersIsTakenBackAtAStartToo() throws Exception {
    Files.write(
        deploy.resolve("api.jar"),
        Jars.empty("api", "3.0.0", Map.of("Export-Package", "p;version=2")));
    start();

    assertThat(active()).containsExactly("api 2.0.0", "core 2.0.0");
  }

  @Test
  void overwritingARunningJarByHalfOfAnotherChangesNothing() throws Exception {
    start();
    drop("extra.jar", Jars.empty("extra", "1.0.0", Map.of()));
    drop("extra.jar", Arrays.copyOf(Jars.empty("extra", "2.0.0", Map.of()), 100));

    assertThat(active()).contains("extra 1.0.0");
    assertThat(log.toString()).containsOnlyOnce("is not a whole jar");
  }

  @Test
  void aNewBundleWaitsForWhatItNeeds() throws Exception {
    start();
    drop("user.jar", Jars.empty("user", "1.0.0", UNRESOLVABLE));
    assertThat(active()).doesNotContain("user 1.0.0");

    drop(
        "library.jar",
        Jars.empty("library", "1.0.0", Map.of("Export-Package", "absent;version=2")));
    assertThat(active()).contains("user 1.0.0");
    assertThat(log.toString())
        .containsOnlyOnce("user cannot start")
        .containsOnlyOnce("Started user");
  }

  @Test
  void theRuntimeDoesNotStartWithItsSupervisorStopped() throws Exception {
    Files.createFile(deploy.resolve("org.deepc.supervisor.stop"));

    assertThatThrownBy(this::start)
        .isInstanceOf(CommandException.class)
        .hasMessageContaining("remove deploy/org.deepc.supervisor.stop");
  }

  private void start() throws Exception {
    deployer =
        new Deployer(
            BundleJar.readAll(root.resolve("bundles")),
            DeployFolder.open(deploy, root.resolve("copies")),
            new Bundles(felix.getBundleContext()));
    deployer.start();
  }

  private void drop(String name, byte[] content) throws Exception {
    Path draft = Files.write(root.resolve("draft"), content);
    Files.move(draft, deploy.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    settle();
  }

  private void settle() throws Exception {
    for (int poll = 0; poll < 3; poll++) {
      deployer.poll();
    }
  }

  private List<String> namesAt(int eventType) {
    List<String> names = new CopyOnWriteArrayList<>();
    SynchronousBundleListener listener =
        event -> {
          if (event.getType() == eventType) {
            names.add(event.getBundle().getSymbolicName());
          }
        };
    felix.getBundleContext().addBundleListener(listener);
    return names;
  }

  private List<String> active() {
    return Stream.of(felix.getBundleContext().getBundles())
        .filter(bundle -> bundle.getBundleId() != 0 && bundle.getState() == Bundle.ACTIVE)
        .map(bundle -> bundle.getSymbolicName() + " " + bundle.getVersion())
        .toList();
  }
}
