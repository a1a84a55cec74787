package org.deepc.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.app.client.OperatorClient;
import org.deepc.common.Folders;
import org.deepc.launcher.Installation;
import org.jspecify.annotations.Nullable;

/** {@code deepc run} in a process of its own, on a temporary home and a free port. */
public final class RuntimeProcess implements AutoCloseable {
  private final Path home = Files.createTempDirectory("deepc-bench-");
  private final Path log = home.resolve("log.txt");
  private final int port;
  private @Nullable Child process;

  /** Prepares a home with the default units Converter1, Converter2 and so on. */
  public RuntimeProcess(int units) throws IOException {
    Path config = Files.createDirectory(home.resolve("config"));
    for (int i = 1; i <= units; i++) {
      Files.writeString(config.resolve("deepc.unit-Converter" + i + ".cfg"), "plant = simulator\n");
    }
    try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
  }

  /** Returns once the runtime has said that it is ready. */
  public void start() throws IOException {
    start(Child.INSTALLATION);
  }

  /** Does the same with another installation, such as an earlier release, and options. */
  public void start(Installation installation, String... options) throws IOException {
    process = Child.runtime(installation, log, home, port, options);
  }

  /** Starts {@code deepc simulator}, with a little noise, for this runtime to link to. */
  public Child startDevice() throws IOException {
    return Child.deepc(
        home.resolve("device.txt"), "simulator", "--port", "0", "--noise-power", "1e-8");
  }

  /** Sends SIGTERM and waits. The home stays for another start. */
  public void stop() {
    if (process != null) {
      process.terminate();
    }
  }

  /** Connects as an operator of Converter1. */
  public OperatorClient connect() {
    return OperatorClient.connect(url());
  }

  /** Starts a client program of this class path, with the server's URL as its argument. */
  public Child startClient(Class<?> program) throws IOException {
    return Child.java(home.resolve("clients.txt"), program, url());
  }

  private String url() {
    return "opc.tcp://127.0.0.1:" + port;
  }

  /** Returns the size of the audit log and the journal together, in MB. */
  public double loggedMegabytes() {
    return Stream.of("data/audit", "data/journal")
            .flatMap(folder -> Stream.ofNullable(home.resolve(folder).toFile().listFiles()))
            .flatMap(Stream::of)
            .mapToLong(File::length)
            .sum()
        / 1e6;
  }

  /** Drops a copy of one of the product's bundles into deploy/, and waits until it runs. */
  public void redeploy(String bundle) throws IOException {
    int before = log().length();
    String jar = "deepc-" + bundle + ".jar";
    Files.copy(
        Child.INSTALLATION.root().resolve("bundles/" + jar),
        home.resolve("deploy/" + jar),
        StandardCopyOption.REPLACE_EXISTING);
    long start = System.nanoTime();
    while (!log().substring(before).contains("Started org.deepc." + bundle)) {
      if (System.nanoTime() - start > Operator.PATIENCE.toNanos()) {
        throw new IOException(bundle + " did not start: " + log().substring(before));
      }
      OperatorClient.pause(Duration.ofMillis(20));
    }
  }

  public String log() throws IOException {
    return Files.readString(log);
  }

  /** Returns the most memory that the process has had resident, in MB. */
  public double peakMegabytes() throws IOException {
    return status("VmHWM") * 1024 / 1e6;
  }

  public double residentMegabytes() throws IOException {
    return status("VmRSS") * 1024 / 1e6;
  }

  public long threads() throws IOException {
    return status("Threads");
  }

  /** Returns the size of all live objects in MB. Counting them stops the JVM for a moment. */
  public double liveHeapMegabytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process tool = new ProcessBuilder(jcmd, Long.toString(pid()), "GC.class_histogram").start();
    String histogram = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return find("Total +\\d+ +(\\d+)", histogram) / 1e6;
  }

  /** Returns the processor time used so far. */
  public Duration processorTime() {
    return Objects.requireNonNull(process).handle().info().totalCpuDuration().orElseThrow();
  }

  @Override
  public void close() throws IOException {
    stop();
    Folders.delete(home);
  }

  private long pid() {
    return Objects.requireNonNull(process).handle().pid();
  }

  private long status(String field) throws IOException {
    return find(field + ":\\s+(\\d+)", Files.readString(Path.of("/proc/" + pid() + "/status")));
  }

  private static long find(String pattern, String text) throws IOException {
    Matcher number = Pattern.compile(pattern).matcher(text);
    if (!number.find()) {
      throw new IOException("the JVM did not report " + pattern);
    }
    return Long.parseLong(number.group(1));
  }
}
