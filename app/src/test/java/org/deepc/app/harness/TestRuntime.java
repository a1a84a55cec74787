package org.deepc.app.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** {@code deepc run} with the real Felix and all bundles, on a test's own home and a free port. */
public final class TestRuntime implements AutoCloseable {
  private final Path home;
  private final DeepcProcess process;
  private final String endpoint;

  private TestRuntime(Path home, DeepcProcess process) {
    this.home = home;
    this.process = process;
    endpoint = process.awaitReady();
  }

  /**
   * Returns once the runtime is ready. Files that the home already holds are kept.
   *
   * @param options further options of {@code deepc run}
   */
  public static TestRuntime start(Path home, Object... options) {
    Stream<Object> fixed = Stream.of("run", "--home", home, "--port", freePort());
    return new TestRuntime(
        home, DeepcProcess.start(Stream.concat(fixed, Arrays.stream(options)).toArray()));
  }

  /** Returns a port on loopback that nothing listens on. */
  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a file in a home's config/ in one step, before or while a runtime runs on it. */
  public static void configure(Path home, String fileName, String... lines) throws IOException {
    Path config = Files.createDirectories(home.resolve("config"));
    Path draft = Files.write(config.resolve(".draft"), List.of(lines));
    Files.move(draft, config.resolve(fileName), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Returns the URL for operators. */
  public String endpoint() {
    return endpoint;
  }

  /** Returns the process, for its log or to send it a signal. */
  public DeepcProcess process() {
    return process;
  }

  /** Returns the home's deploy/. */
  public Path deploy() {
    return home.resolve("deploy");
  }

  /** Does something, and then waits for a new log line that holds this text. */
  public void expectLog(String text, Action action) throws Exception {
    int before = process.err().length();
    action.run();
    await()
        .atMost(DeepcProcess.PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .untilAsserted(() -> assertThat(process.err().substring(before)).contains(text));
  }

  /** Stops a bundle, such as {@code org.deepc.controller}. */
  public void stopBundle(String name) throws Exception {
    expectLog("Stopped " + name, () -> Files.createFile(deploy().resolve(name + ".stop")));
  }

  /** Starts a bundle that {@link #stopBundle} has stopped. */
  public void startBundle(String name) throws Exception {
    expectLog("Started " + name, () -> Files.delete(deploy().resolve(name + ".stop")));
  }

  /** Replaces a bundle of the product, such as {@code org.deepc.controller}, by a fresh copy. */
  public void redeploy(String name) throws Exception {
    Path jar = shippedJar(name);
    expectLog(
        "Started " + name,
        () ->
            Files.copy(
                jar, deploy().resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING));
  }

  /** Returns the jar of one of the product's bundles. */
  public static Path shippedJar(String name) {
    return DeepcProcess.INSTALLATION.resolve(
        "bundles/" + name.replace("org.deepc.", "deepc-") + ".jar");
  }

  @Override
  public void close() {
    process.close();
  }

  /** A step of a test. */
  public interface Action {
    /** Does the step. */
    void run() throws Exception;
  }
}
