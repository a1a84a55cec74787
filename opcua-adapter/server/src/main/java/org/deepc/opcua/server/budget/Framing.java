package org.deepc.opcua.server.budget;

import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;

/**
 * Follows the chunk headers (Part 6, 7.1.2) in what a client sends, to know each request's size.
 */
final class Framing {
  private final ByteBuffer header = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
  private final Queue<Long> requests = new ArrayDeque<>();
  private long chunkLeft;
  private long unfinished;
  private long unclaimed;

  synchronized void follow(ByteBuf data) {
    int at = data.readerIndex();
    while (at < data.writerIndex()) {
      int skipped = (int) Math.min(chunkLeft, data.writerIndex() - at);
      chunkLeft -= skipped;
      at += skipped;
      if (skipped == 0 && !header.put(data.getByte(at++)).hasRemaining()) {
        beginChunk();
        header.clear();
      }
    }
  }

  /** Returns the size of the oldest request whose size has not been claimed yet. */
  synchronized long claim() {
    long bytes = Objects.requireNonNullElse(requests.poll(), 0L);
    unclaimed -= bytes;
    return bytes;
  }

  /** Returns the bytes of the requests that are still arriving, or not yet claimed. */
  synchronized long held() {
    return unfinished + unclaimed;
  }

  private void beginChunk() {
    long size = Math.max(header.capacity(), header.getInt(4));
    chunkLeft = size - header.capacity();
    unfinished += size;
    if (header.get(0) == 'M' && header.get(3) == 'F') {
      requests.add(unfinished);
      unclaimed += unfinished;
    }
    if (header.get(3) != 'C') {
      unfinished = 0;
    }
  }
}
