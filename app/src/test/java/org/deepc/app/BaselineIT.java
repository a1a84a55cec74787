package org.deepc.app;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.FileResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.deepc.app.harness.DeepcProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the Java names that the last release's manual shows, which {@code names.txt} lists, to that
 * release. Every other exported name may change.
 */
class BaselineIT {
  private static final Path RELEASED = Path.of("src/test/resources/release-0.2.0/api");
  private static final Path BUILT = DeepcProcess.INSTALLATION.resolve("bundles");
  private static final String API = "deepc-api.jar";
  private static final String ENGINE = "deepc-engine.jar";
  private static final String CONFIG_CHECK =
      "@org.osgi.annotation.versioning.ConsumerType public interface ConfigCheck"
          + " extends java.util.function.Consumer<java.util.Map<String, ?>> {"
          + " String PID_PROPERTY = \"deepc.checks\"; void accept(java.util.Map<String, ?> map); ";

  @ParameterizedTest
  @CsvSource({API + ", org.deepc.api.", ENGINE + ", org.deepc.engine."})
  void keepsWhatTheManualShows(String bundle, String prefix) throws Exception {
    try (Jar built = new Jar(BUILT.resolve(bundle).toFile())) {
      assertThat(breaches(bundle, prefix, built)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "data.Store | public interface Store {} | REMOVED",
        "data.Segment | public class Segment {} | Segment#of > of(",
        "plant.Converter | public class Converter { public static final int P = 9; } | Converter#P > P",
        "config.ConfigCheck | " + CONFIG_CHECK + "void more(); } | more(): ADDED",
        "config.ConfigCheck | " + CONFIG_CHECK + "default void more() {} } | higher @Version"
      })
  void findsChangeOfShownName(String type, String source, String breach, @TempDir Path folder)
      throws Exception {
    assertThat(breachesWith(type, source, folder)).anyMatch(found -> found.contains(breach));
  }

  @Test
  void letsOtherNamesChange(@TempDir Path folder) throws Exception {
    assertThat(breachesWith("operator.UnitStatus", "public class UnitStatus {}", folder)).isEmpty();
  }

  @Test
  void findsVersionThatReleasedBundlesCannotImport() throws Exception {
    try (Jar changed = new Jar(RELEASED.resolve(API).toFile())) {
      var manifest = changed.getManifest().getMainAttributes();
      String exports = manifest.getValue("Export-Package");
      manifest.putValue("Export-Package", exports.replace("version=\"1.", "version=\"2."));
      assertThat(breaches(API, "org.deepc.api.", changed))
          .anyMatch(found -> found.contains("cannot import"));
    }
  }

  /** Returns the breaches of the released API with one of its types replaced. */
  private static List<String> breachesWith(String type, String source, Path folder)
      throws Exception {
    String name = "org.deepc.api." + type;
    Path file = folder.resolve(type.substring(type.indexOf('.') + 1) + ".java");
    Files.writeString(file, "package " + packageOf(name) + "; " + source);
    String[] arguments = {"-proc:none", "-d", folder.toString(), file.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (Jar changed = new Jar(RELEASED.resolve(API).toFile())) {
      String path = name.replace('.', '/') + ".class";
      changed.putResource(path, new FileResource(folder.resolve(path)));
      return breaches(API, "org.deepc.api.", changed);
    }
  }

  private static List<String> breaches(String bundle, String prefix, Jar newer) throws Exception {
    List<String> names =
        Files.readAllLines(RELEASED.resolve("names.txt")).stream()
            .filter(line -> line.startsWith(prefix))
            .toList();
    assertThat(names).isNotEmpty();
    List<String> breaches = new ArrayList<>();
    try (Jar older = new Jar(RELEASED.resolve(bundle).toFile())) {
      DiffPluginImpl differ = new DiffPluginImpl();
      Diff api = differ.tree(newer).diff(differ.tree(older)).get("<api>");
      for (String name : names) {
        breaches(api, name).forEach(cause -> breaches.add(name + " > " + cause));
      }
    }
    return breaches;
  }

  private static List<String> breaches(Diff api, String name) {
    String[] typeAndMember = name.split("#");
    Diff exported = api.get(packageOf(typeAndMember[0]));
    Diff type = exported.getDelta() == Delta.REMOVED ? exported : exported.get(typeAndMember[0]);
    if (type.getDelta() == Delta.REMOVED) {
      return causes(type).toList();
    }
    List<? extends Diff> shown =
        typeAndMember.length == 1
            ? List.of(type)
            : type.getChildren().stream()
                .filter(member -> member.getDelta() != Delta.ADDED)
                .filter(member -> member.getName().split("\\(")[0].equals(typeAndMember[1]))
                .toList();
    assertThat(shown).as("%s in the release", name).isNotEmpty();
    if (shown.stream().anyMatch(BaselineIT::breaks)) {
      return shown.stream().filter(BaselineIT::breaks).flatMap(BaselineIT::causes).toList();
    }
    Version before = version(exported.getOlder());
    Version after = version(exported.getNewer());
    if (after.getMajor() != before.getMajor() || after.compareTo(before) < 0) {
      return List.of("a bundle built on version " + before + " cannot import " + after);
    }
    boolean grew = shown.stream().anyMatch(change -> change.getDelta() == Delta.MINOR);
    return grew && after.getMinor() == before.getMinor()
        ? List.of("its package needs a higher @Version than " + before)
        : List.of();
  }

  private static String packageOf(String type) {
    return type.substring(0, type.lastIndexOf('.'));
  }

  private static Version version(Tree exported) {
    return Stream.of(exported.getChildren())
        .filter(child -> child.getType() == Type.VERSION)
        .map(child -> new Version(child.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** A constant's value counts, which bnd lets pass: users' programs have it compiled in. */
  private static boolean breaks(Diff change) {
    return change.getDelta() == Delta.MAJOR
        || change.getDelta() == Delta.REMOVED
        || change.getChildren().stream()
            .anyMatch(
                child ->
                    (child.getType() == Type.FIELD || child.getType() == Type.CONSTANT)
                        && breaks(child));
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
