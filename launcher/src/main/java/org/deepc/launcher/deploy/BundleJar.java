package org.deepc.launcher.deploy;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.deepc.common.Folders;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A file that holds a bundle.
 *
 * @param file where it is
 * @param name its symbolic name
 * @param version its version
 */
record BundleJar(Path file, String name, Version version) {
  static List<BundleJar> readAll(Path folder) throws IOException {
    List<BundleJar> jars = new ArrayList<>();
    for (Path file : Folders.list(folder)) {
      jars.add(read(file));
    }
    return jars;
  }

  /**
   * Reads the manifest.
   *
   * @throws IOException with the reason in plain words, if the file is not a whole bundle
   */
  static BundleJar read(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new IOException("it is not an OSGi bundle: its manifest has no Bundle-SymbolicName");
      }
      Version version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
      return new BundleJar(file, name.replaceFirst(";.*", "").strip(), version);
    } catch (ZipException | EOFException e) {
      throw new IOException("it is not a whole jar; copy it again", e);
    } catch (IllegalArgumentException e) {
      throw new IOException("its Bundle-Version is wrong: " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
