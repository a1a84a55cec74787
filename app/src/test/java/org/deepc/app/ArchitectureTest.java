package org.deepc.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.annotation.bundle.Export;

/** Which module may use which, and what of it. */
class ArchitectureTest {
  private static final String OPC_UA = "org.eclipse.milo.. io.netty.. org.deepc.opcua.security..";
  private static final String IN_PROCESS =
      "org.deepc.engine.. org.deepc.supervisor org.deepc.controller org.deepc.data org.deepc.simulator"
          + " org.deepc.supervisor.settings org.deepc.simulator.switched";

  /** The modules that are no bundles, and so export nothing. */
  private static final Set<String> PLAIN_JARS = Set.of("offline", "launcher", "app");

  /** All that those may use of a bundle, beside the packages that it exports. */
  private static final Set<String> ENTRY_POINTS =
      Set.of(
          "org.deepc.controller.DeepcFactory",
          "org.deepc.data.DataManager",
          "org.deepc.modbus.device.ModbusDevice",
          "org.deepc.opcua.device.Device",
          "org.deepc.opcua.link.OpcUaLink",
          "org.deepc.opcua.server.reference.TagCatalogue",
          "org.deepc.simulator.Grid",
          "org.deepc.simulator.OutputNoise",
          "org.deepc.simulator.OutsideGrid",
          "org.deepc.simulator.SimulatedConverter",
          "org.deepc.simulator.SimulatorSettings",
          "org.deepc.simulator.SteppedGrid",
          "org.deepc.simulator.switched.Design",
          "org.deepc.simulator.switched.Source",
          "org.deepc.supervisor.ConfiguredCycle",
          "org.deepc.supervisor.Nameplate",
          "org.deepc.supervisor.OnBoardController",
          "org.deepc.supervisor.SteppedUnit",
          "org.deepc.supervisor.settings.SupervisorConfig");

  private static final Pattern THREAD_OR_FILE =
      Pattern.compile(
          "java\\.lang\\.(Thread|ProcessBuilder)\\.start\\(.*"
              + "|org\\.osgi\\..*\\.start\\(.*"
              + "|java\\.util\\.concurrent\\.\\w*Executor\\w*\\.(execute|submit|schedule|prestart).*"
              + "|java\\.nio\\.(file\\.Files\\.|channels\\.\\w*FileChannel\\.open).*"
              + "|java\\.io\\.(File\\w+|RandomAccessFile)\\.<init>.*");

  private static final Map<String, String> MODULE_OF_SOURCE = new HashMap<>();
  private static JavaClasses product;

  @BeforeAll
  static void importTheProduct() throws IOException {
    Path root = Path.of("..");
    var modules =
        Pattern.compile("<module>(.+)</module>").matcher(Files.readString(root.resolve("pom.xml")));
    while (modules.find()) {
      Path sources = root.resolve(modules.group(1)).resolve("src/main/java");
      if (Files.isDirectory(sources) && !modules.group(1).equals("benchmarks")) {
        try (Stream<Path> files = Files.walk(sources)) {
          files.forEach(
              file ->
                  MODULE_OF_SOURCE.put(
                      sourceName(sources.relativize(file).toString()), modules.group(1)));
        }
      }
    }
    product =
        new ClassFileImporter()
            .withImportOption(
                file ->
                    MODULE_OF_SOURCE.containsKey(
                        sourceName(
                            file.asURI().toString().replaceFirst(".*/org/deepc/", "org/deepc/"))))
            .importPackages("org.deepc");
  }

  @ParameterizedTest
  @CsvSource({
    "org.deepc.api.., ''",
    "org.deepc.common.., com.ibm.icu.text",
    "org.deepc.engine.., org.deepc.api.. org.deepc.common org.ejml..",
    "org.deepc.link.., org.deepc.api.. org.deepc.common org.slf4j.."
  })
  void aLibraryKnowsNeitherOsgiNorAProtocol(String library, String others) {
    mayUseOnly(library, "org.osgi.annotation.. " + others);
  }

  @ParameterizedTest
  @CsvSource({
    "org.deepc.supervisor.., ''",
    "org.deepc.controller.., org.deepc.engine.. org.ejml..",
    "org.deepc.data.., de.siegmar.fastcsv..",
    "org.deepc.simulator.., ''",
    "org.deepc.modbus.., org.deepc.link.. com.digitalpetri.modbus.. com.fazecast.. io.netty..",
    "org.deepc.example.., org.deepc.engine..",
    "org.deepc.opcua.security.., org.eclipse.milo.. org.bouncycastle..",
    "org.deepc.opcua.server.., com.sun.management " + OPC_UA,
    "org.deepc.opcua.link.., org.deepc.link.. " + OPC_UA,
    "org.deepc.opcua.device.., org.deepc.link.. org.deepc.opcua.link.. " + OPC_UA
  })
  void aBundleUsesLibrariesAndNoOtherBundle(String bundle, String libraries) {
    mayUseOnly(bundle, "org.deepc.api.. org.deepc.common org.osgi.. org.slf4j.. " + libraries);
  }

  @ParameterizedTest
  @CsvSource({
    "org.deepc.offline.., de.siegmar.fastcsv.. org.dhatim.. us.hebi.. com.fasterxml.jackson.. "
        + IN_PROCESS,
    "org.deepc.launcher.., org.osgi.. org.apache.felix.. org.slf4j.. ch.qos.logback.."
  })
  void theOfflineToolsAndTheLauncherKnowNeitherEachOtherNorTheCommands(
      String module, String others) {
    mayUseOnly(module, "org.deepc.api.. org.deepc.common " + others);
  }

  @Test
  void theCommandsLeaveAlgebraAndTheFrameworkToOthers() {
    noClasses()
        .that()
        .resideInAPackage("org.deepc.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.ejml..", "org.deepc.engine.algebra", "org.apache.felix..", "org.osgi..")
        .check(product);
  }

  @Test
  void privatePackagesStayPrivate() {
    List<String> trespasses =
        product.stream()
            .flatMap(user -> user.getDirectDependenciesFromSelf().stream())
            .filter(
                use -> !mayReach(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
            .map(use -> use.getOriginClass().getName() + " uses " + use.getTargetClass().getName())
            .distinct()
            .toList();

    assertThat(trespasses).as("uses of what is neither exported nor an entry point").isEmpty();
  }

  @Test
  void theControlCycleNeitherLogsNorTouchesADisk() {
    noClasses()
        .that()
        .resideInAnyPackage("org.deepc.supervisor.cycle..", "org.deepc.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.slf4j..", "java.nio.file..", "java.net..")
        .check(product);
  }

  @Test
  void constructorsStartNoThreadsAndTouchNoFiles() {
    List<String> effects =
        product.stream()
            .flatMap(type -> type.getConstructors().stream())
            .flatMap(
                constructor ->
                    callsFrom(constructor, new HashSet<>()).stream()
                        .filter(THREAD_OR_FILE.asMatchPredicate())
                        .limit(1)
                        .map(call -> constructor.getOwner().getName() + " reaches " + call))
            .toList();

    assertThat(effects).isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.deepc.(**)").should().beFreeOfCycles().check(product);
  }

  private static boolean mayReach(JavaClass user, JavaClass used) {
    String owner = MODULE_OF_SOURCE.get(sourceName(used.getName()));
    String module = MODULE_OF_SOURCE.get(sourceName(user.getName()));
    return owner == null
        || owner.equals(module)
        || PLAIN_JARS.contains(owner)
        || used.getPackage().isAnnotatedWith(Export.class)
        || (PLAIN_JARS.contains(module) && ENTRY_POINTS.contains(sourceName(used.getName())));
  }

  /** Follows calls through the product's own code. A lambda's body runs later, if at all. */
  private static Set<String> callsFrom(JavaCodeUnit code, Set<String> found) {
    for (var call : code.getCallsFromSelf()) {
      if (!call.isDeclaredInLambda()
          && found.add(call.getTarget().getFullName())
          && product.contain(call.getTargetOwner().getName())) {
        call.getTarget().resolveMember().ifPresent(callee -> callsFrom(callee, found));
      }
    }
    return found;
  }

  /** Returns the top-level class's name, from a class's name or the path of its file. */
  private static String sourceName(String name) {
    return name.replaceFirst("(\\$.*|\\.class|\\.java)$", "").replaceAll("[/\\\\]", ".");
  }

  private static void mayUseOnly(String user, String others) {
    String jdk = " java.. javax.. org.w3c.dom.. org.jspecify.. ";
    classes()
        .that()
        .resideInAPackage(user)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage((user + jdk + others).strip().split(" +"))
        .check(product);
  }
}
