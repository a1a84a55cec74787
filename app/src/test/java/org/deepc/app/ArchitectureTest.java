package org.deepc.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direction of the dependencies: every bundle towards the API, and none towards another. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.deepc");
  private static final String OPC_UA = "org.eclipse.milo.. io.netty.. org.deepc.opcua.security..";

  @Test
  void theApiNeedsOnlyTheJdk() {
    mayUseOnly("org.deepc.api..", "org.osgi.annotation..");
  }

  @Test
  void theEngineIsPlainMathematics() {
    mayUseOnly(
        "org.deepc.engine..",
        "org.deepc.api.. org.deepc.common.. org.ejml.. org.osgi.annotation..");
  }

  @ParameterizedTest
  @CsvSource({
    "org.deepc.supervisor.., ''",
    "org.deepc.controller.., org.deepc.engine.. org.ejml..",
    "org.deepc.data.., de.siegmar.fastcsv..",
    "org.deepc.simulator.., ''",
    "org.deepc.example.., ''",
    "org.deepc.opcua.security.., org.eclipse.milo.. org.bouncycastle..",
    "org.deepc.opcua.server.., " + OPC_UA,
    "org.deepc.opcua.link.., " + OPC_UA,
    "org.deepc.opcua.device.., org.deepc.opcua.link.. " + OPC_UA
  })
  void aBundleUsesTheApiAndItsOwnLibraries(String bundle, String libraries) {
    mayUseOnly(bundle, "org.deepc.api.. org.deepc.common.. org.osgi.. org.slf4j.. " + libraries);
  }

  @Test
  void onlyTheLauncherKnowsFelix() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.deepc.launcher..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.felix..")
        .check(PRODUCT);
  }

  @Test
  void theControlCycleNeitherLogsNorTouchesADisk() {
    noClasses()
        .that()
        .resideInAnyPackage("org.deepc.supervisor.cycle..", "org.deepc.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.slf4j..", "java.nio.file..", "java.net..")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {

    slices().matching("org.deepc.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static void mayUseOnly(String user, String others) {
    String[] allowed = (user + " java.. javax.. org.jspecify.. " + others).strip().split(" ");
    classes()
        .that()
        .resideInAPackage(user)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(PRODUCT);
  }
}
