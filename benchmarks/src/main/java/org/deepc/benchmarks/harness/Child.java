package org.deepc.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deepc.launcher.Installation;

/** A process that a measurement has started, and that ends with it. */
public final class Child implements AutoCloseable {
  /** What the build leaves. */
  public static final Installation INSTALLATION =
      new Installation(Path.of(System.getProperty("deepc.root", "."), "app/target/deepc"));

  private static final Pattern READY = Pattern.compile("ready.*(opc\\.tcp://\\S+)");

  private final Process process;
  private final BufferedReader out;
  private final Thread reaper;
  private final String url;

  private Child(List<String> command, Path log) throws IOException {
    process = new ProcessBuilder(command).redirectError(Redirect.appendTo(log.toFile())).start();
    reaper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(reaper);
    out = process.inputReader(UTF_8);
    Matcher ready = READY.matcher(String.valueOf(out.readLine()));
    if (!ready.find()) {
      throw new IOException("a process did not get ready: " + Files.readString(log));
    }
    url = ready.group(1);
  }

  /** Starts the built {@code deepc} command, and returns when it is ready. */
  public static Child deepc(Path log, String... arguments) throws IOException {
    return start(log, INSTALLATION.command(), arguments);
  }

  /** Starts {@code deepc run} on a home, with further options, and returns when it is ready. */
  public static Child runtime(Path log, Path home, int port, String... options) throws IOException {
    return runtime(INSTALLATION, log, home, port, options);
  }

  /** Does the same with another installation. */
  static Child runtime(Installation installation, Path log, Path home, int port, String... options)
      throws IOException {
    return start(log, installation.command("run", "--home=" + home, "--port=" + port), options);
  }

  /** Starts a program of this class path, and returns when it is ready. */
  public static Child java(Path log, Class<?> program, String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    return start(
        log,
        List.of(
            java,
            "-Xmx96m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath,
            program.getName()),
        arguments);
  }

  public String url() {
    return url;
  }

  public ProcessHandle handle() {
    return process.toHandle();
  }

  /** Sends a line, and returns the line that answers it. */
  public String ask(String question) throws IOException {
    process.getOutputStream().write((question + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    String answer = out.readLine();
    if (answer == null) {
      throw new IOException("the process at " + url + " has ended");
    }
    return answer;
  }

  public void signal(String name) throws IOException, InterruptedException {
    if (new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor()
        != 0) {
      throw new IOException("could not send SIG" + name);
    }
  }

  /** Sends SIGTERM, and waits. */
  public void terminate() {
    process.destroy();
    process.onExit().join();
    close();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }

  private static Child start(Path log, List<String> program, String... arguments)
      throws IOException {
    return new Child(Stream.concat(program.stream(), Stream.of(arguments)).toList(), log);
  }
}
