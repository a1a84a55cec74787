package org.deepc.benchmarks.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Loads the engine as it was at a commit, and these benchmarks once more on top of it. */
final class EarlierEngine extends ClassLoader {
  private final Path classes;

  private EarlierEngine(Path classes) {
    super(EarlierEngine.class.getClassLoader());
    this.classes = classes;
  }

  /** Compiles a commit's engine from this checkout's history, into an empty folder. */
  static EarlierEngine compile(String commit, Path folder)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    for (String file : git("ls-tree", "-r", "--name-only", commit).lines().toList()) {
      if (file.contains("/src/main/java/org/deepc/engine/")) {
        Path copy = folder.resolve(file);
        Files.createDirectories(copy.getParent());
        // The nullness annotations are not on the class path at run time.
        String source =
            git("show", commit + ":" + file)
                .replaceAll("import org\\.jspecify\\..*|@Nullable|@NullMarked", "");
        arguments.add(Files.writeString(copy, source).toString());
      }
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException("the engine of " + commit + " does not compile");
    }
    return new EarlierEngine(folder);
  }

  private static String git(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("git", "-C", System.getProperty("deepc.root", ".")));
    command.addAll(List.of(arguments));
    Process git =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (git.waitFor() != 0) {
      throw new IOException("this needs the project's Git history: " + command + " failed");
    }
    return output;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    boolean engine = name.startsWith("org.deepc.engine.");
    if (!engine && !name.startsWith(getClass().getPackageName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    String file = name.replace('.', '/') + ".class";
    try (InputStream in =
        engine ? Files.newInputStream(classes.resolve(file)) : getResourceAsStream(file)) {
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
