package org.deepc.benchmarks.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;

/** A network on loopback that can be cut, blocked or slowed. */
final class FaultProxy implements AutoCloseable {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Packet(byte[] bytes, long dueNanos) {}

  private interface Job {
    void run() throws IOException, InterruptedException;
  }

  private final InetAddress loopback = InetAddress.getLoopbackAddress();
  private final ServerSocket listener = new ServerSocket(0, 50, loopback);
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private volatile int target;
  private volatile boolean cut;
  private volatile boolean blocked;
  private volatile long delayNanos;

  FaultProxy() throws IOException {
    spawn(this::accept, () -> {});
  }

  String url() {
    return "opc.tcp://127.0.0.1:" + listener.getLocalPort();
  }

  void forwardTo(String url) {
    target = URI.create(url).getPort();
  }

  /** Closes every connection, and each new one at once. */
  void cut() {
    cut = true;
    sockets.forEach(this::discard);
  }

  /** Holds all bytes back, as a pulled cable does, and delivers them when healed. */
  void block() {
    blocked = true;
  }

  void delay(Duration eachWay) {
    delayNanos = eachWay.toNanos();
  }

  void heal() {
    cut = false;
    blocked = false;
    delayNanos = 0;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }

  private void accept() throws IOException {
    while (!listener.isClosed()) {
      Socket near = listener.accept();
      sockets.add(near);
      spawn(() -> connect(near), () -> discard(near));
    }
  }

  private void connect(Socket near) throws IOException, InterruptedException {
    if (cut) {
      return;
    }
    try (Socket far = new Socket(loopback, target)) {
      spawn(() -> carry(far, near), () -> discard(near));
      carry(near, far);
    }
  }

  private void carry(Socket from, Socket to) throws IOException, InterruptedException {
    to.setTcpNoDelay(true);
    BlockingQueue<Packet> inFlight = new LinkedBlockingQueue<>();
    Thread delivery = spawn(() -> deliver(inFlight, to), () -> {});
    byte[] buffer = new byte[65_536];
    try {
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        inFlight.put(new Packet(Arrays.copyOf(buffer, count), System.nanoTime() + delayNanos));
      }
    } finally {
      inFlight.put(new Packet(new byte[0], 0));
      delivery.join();
    }
  }

  private void deliver(BlockingQueue<Packet> inFlight, Socket to)
      throws IOException, InterruptedException {
    for (Packet packet = inFlight.take(); packet.bytes().length > 0; packet = inFlight.take()) {
      while (blocked || packet.dueNanos() - System.nanoTime() > 0) {
        LockSupport.parkNanos(200_000);
      }
      to.getOutputStream().write(packet.bytes());
    }
  }

  private void discard(Socket socket) {
    sockets.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Thread spawn(Job job, Runnable afterwards) {
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } catch (IOException | InterruptedException brokenAsIntended) {
                Thread.currentThread().interrupt();
              } finally {
                afterwards.run();
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
