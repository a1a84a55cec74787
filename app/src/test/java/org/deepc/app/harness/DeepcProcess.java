package org.deepc.app.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged {@code deepc} command in a process of its own, started as a user starts it. */
public final class DeepcProcess implements AutoCloseable {
  /** How long anything may take on a busy machine before a test gives up. */
  public static final Duration PATIENCE = Duration.ofSeconds(90);

  /** What {@code mvn package} leaves. */
  public static final Path INSTALLATION = Path.of("target", "deepc").toAbsolutePath();

  private final Path out;
  private final Path err;
  private final Process process;

  private DeepcProcess(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", INSTALLATION + "/bin/deepc"));
    command.addAll(arguments);
    Path logs = Files.createDirectories(INSTALLATION.resolveSibling("process-logs"));
    out = Files.createTempFile(logs, arguments.get(0) + "-", ".out");
    err = Path.of(out.toString().replaceFirst("out$", "err"));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("DEEPC_HOME", logs.resolve("unused-home").toString());
    process = builder.start();
    process.getOutputStream().close();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /** Starts a command; each argument is turned into text. */
  public static DeepcProcess start(Object... arguments) {
    try {
      return new DeepcProcess(Arrays.stream(arguments).map(String::valueOf).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns standard output so far. */
  public String out() {
    return read(out);
  }

  /** Returns standard error so far, which holds the log. */
  public String err() {
    return read(err);
  }

  /** Waits for the line that says "ready", and returns the endpoint in it. */
  public String awaitReady() {
    Pattern ready = Pattern.compile("ready.*?(opc\\.tcp://\\S+).*\n");
    await().atMost(PATIENCE).until(() -> ready.matcher(out()).find() || !process.isAlive());
    Matcher line = ready.matcher(out());
    assertThat(line.find()).as("it ended without becoming ready: %s", err()).isTrue();
    return line.group(1);
  }

  /** Waits for the command to end, and returns its exit status. */
  public int awaitExit() {
    await().atMost(PATIENCE).until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** Sends SIGTERM, and returns the exit status. */
  public int terminate() {
    process.destroy();
    return awaitExit();
  }

  /** Sends SIGKILL, and waits until the process is gone. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** Returns the JVM's answer to a diagnostic command such as {@code Thread.print}. */
  public String jcmd(String command) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process tool = new ProcessBuilder(jcmd, Long.toString(process.pid()), command).start();
    return new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    kill();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
