package org.deepc.app.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A lock-step plant on a real socket, which serves one run after another. */
public final class ToldPlant implements AutoCloseable {
  private final ServerSocket server;

  private ToldPlant(ServerSocket server) {
    this.server = server;
  }

  /** Greets each run with a header and a row, and answers its rows by a fresh model. */
  public static ToldPlant start(
      String greeting, Supplier<Function<Map<String, Double>, String>> model) throws IOException {
    ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    new Thread(
            () -> {
              while (!server.isClosed()) {
                serve(server, greeting, model.get());
              }
            })
        .start();
    return new ToldPlant(server);
  }

  /** Returns α and β of the source that a row describes, so long after the period's start. */
  public static double[] source(Map<String, Double> row, double seconds) {
    double[] vector = new double[2];
    for (int k = 1; k <= 8; k++) {
      double angle = row.get("angle" + k) + 2 * Math.PI * row.get("Hz" + k) * seconds;
      vector[0] += row.get("E" + k) * Math.cos(angle);
      vector[1] += row.get("E" + k) * Math.sin(angle);
    }
    return vector;
  }

  /** Returns the value for --plant. */
  public String url() {
    return "tcp://127.0.0.1:" + server.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private static void serve(
      ServerSocket server, String greeting, Function<Map<String, Double>, String> model) {
    try (Socket socket = server.accept()) {
      var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      var out = new PrintWriter(socket.getOutputStream(), true, UTF_8);
      out.println(greeting);
      String[] names = String.valueOf(in.readLine()).split(",", -1);
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] cells = line.split(",", -1);
        Map<String, Double> row = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
          row.put(names[i], Double.parseDouble(cells[i]));
        }
        out.println(model.apply(row));
      }
    } catch (IOException e) {
      // The test has ended, or the command has hung up.
    }
  }
}
