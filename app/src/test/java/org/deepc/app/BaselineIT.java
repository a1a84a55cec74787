package org.deepc.app;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deepc.app.harness.DeepcProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the exported packages to the last release: additions only, each with a new version. */
class BaselineIT {
  private static final Path RELEASED = Path.of("src/test/resources/release-0.1.0/api");
  private static final Path BUILT = DeepcProcess.INSTALLATION.resolve("bundles");

  @ParameterizedTest
  @ValueSource(strings = {"deepc-api.jar", "deepc-engine.jar", "deepc-opcua-security.jar"})
  void keepsWhatWasReleased(String bundle) throws Exception {
    assertThat(breaches(RELEASED.resolve(bundle), BUILT.resolve(bundle))).isEmpty();
  }

  @Test
  void goingBackToTheReleaseWouldBeABreach() throws Exception {
    assertThat(breaches(BUILT.resolve("deepc-engine.jar"), RELEASED.resolve("deepc-engine.jar")))
        .anyMatch(breach -> breach.contains("org.deepc.engine.data.Fit: REMOVED"));
  }

  private static List<String> breaches(Path before, Path after) throws Exception {
    List<String> breaches = new ArrayList<>();
    try (Processor reporter = new Processor();
        Jar older = new Jar(before.toFile());
        Jar newer = new Jar(after.toFile())) {
      var packages = new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null);
      assertThat(packages).isNotEmpty();
      for (Baseline.Info each : packages) {
        if (breaks(each.packageDiff)) {
          causes(each.packageDiff).forEach(breaches::add);
        } else if (each.mismatch) {
          breaches.add(each.packageName + " needs @Version(\"" + each.suggestedVersion + "\")");
        }
      }
    }
    return breaches;
  }

  private static boolean breaks(Diff change) {
    return change.getDelta() == Delta.MAJOR || change.getDelta() == Delta.REMOVED;
  }

  /** Names what is gone, or else what was added that users' own classes would have to implement. */
  private static Stream<String> causes(Diff change) {
    if (change.getDelta() != Delta.MAJOR) {
      return Stream.of(change.getName() + ": " + change.getDelta());
    }
    boolean deeper = change.getChildren().stream().anyMatch(BaselineIT::breaks);
    return change.getChildren().stream()
        .filter(child -> deeper ? breaks(child) : child.getDelta() == Delta.ADDED)
        .flatMap(BaselineIT::causes)
        .map(cause -> change.getName() + " > " + cause);
  }
}
