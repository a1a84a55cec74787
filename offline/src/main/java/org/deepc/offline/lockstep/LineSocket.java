package org.deepc.offline.lockstep;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.deepc.api.config.Durations;

/** Lines of text over TCP. No peer can hold it for long, or fill its memory. */
final class LineSocket implements AutoCloseable {
  /** The longest line, in bytes. */
  static final int LONGEST_LINE = 65_536;

  private final SocketChannel channel;
  private final Selector selector;
  private final Duration patience;
  private final ByteBuffer received = ByteBuffer.allocate(8192).flip();
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  private LineSocket(SocketChannel channel, Selector selector, Duration patience) {
    this.channel = channel;
    this.selector = selector;
    this.patience = patience;
  }

  /** Connects. The patience holds for that, and for each whole line. */
  static LineSocket connect(InetSocketAddress address, Duration patience) throws IOException {
    SocketChannel channel = SocketChannel.open();
    try {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      channel.socket().connect(address, (int) patience.toMillis());
      channel.configureBlocking(false);
      return new LineSocket(channel, Selector.open(), patience);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  void send(String text) throws IOException {
    long deadline = System.nanoTime() + patience.toNanos();
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(text + "\n");
    while (bytes.hasRemaining()) {
      if (channel.write(bytes) == 0) {
        await(SelectionKey.OP_WRITE, deadline, "it has read nothing");
      }
    }
  }

  /** Returns the next line that is not blank, without its end or a byte-order mark. */
  String receive() throws IOException {
    long deadline = System.nanoTime() + patience.toNanos();
    line.reset();
    for (int length = 0; length <= LONGEST_LINE; length++) {
      while (!received.hasRemaining()) {
        fill(deadline);
      }
      byte next = received.get();
      if (next != '\n' && next != '\r') {
        line.write(next);
      } else if (line.size() > 0) {
        return line.toString(StandardCharsets.UTF_8).replace("\ufeff", "");
      }
    }
    throw new ProtocolException(
        "it sent a line that is longer than " + LONGEST_LINE + " bytes; end each with a newline");
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      selector.close();
    }
  }

  private void fill(long deadline) throws IOException {
    await(
        SelectionKey.OP_READ,
        deadline,
        line.size() == 0 ? "it has been silent" : "it has not ended its line with a newline");
    int count = channel.read(received.clear());
    received.flip();
    if (count < 0) {
      throw new EOFException("it closed the connection");
    }
  }

  private void await(int operation, long deadline, String failure) throws IOException {
    long millis = (deadline - System.nanoTime()) / 1_000_000;
    if (millis <= 0) {
      throw new SocketTimeoutException(
          "%s for %s; if it is only slow, raise --timeout"
              .formatted(failure, Durations.format(patience)));
    }
    channel.register(selector, operation);
    selector.select(ready -> {}, millis);
  }
}
