package org.deepc.api.law;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.zip.CRC32;

/**
 * A law as a block of little-endian words of 8 bytes: {@code DEEPCLAW}, the version, the block's
 * size in bytes, the law's {@link Words}, and the CRC-32 of all bytes before it. {@code
 * firmware/core/law.c} reads the same block.
 */
public final class LawFormat {
  /** The largest block. The largest model that a unit can build takes about half of it. */
  public static final int MAX_BYTES = 4 << 20;

  private static final byte[] MAGIC = "DEEPCLAW".getBytes(StandardCharsets.US_ASCII);
  private static final long VERSION = 1;
  private static final int HEADER = 3 * Long.BYTES;

  private LawFormat() {}

  /** Returns the block. */
  public static byte[] write(Law law) {
    LongStream.Builder builder = LongStream.builder();
    Words.write(law, builder);
    long[] words = builder.build().toArray();
    ByteBuffer block =
        ByteBuffer.allocate(HEADER + Long.BYTES * (words.length + 1))
            .order(ByteOrder.LITTLE_ENDIAN);
    block.put(MAGIC).putLong(VERSION).putLong(block.capacity());
    Arrays.stream(words).forEach(block::putLong);
    return block.putLong(checksum(block.array())).array();
  }

  /**
   * Reads a block. Its test vectors are run by the control method that loads the model.
   *
   * @throws IllegalArgumentException with the reason, if it is not a whole law of this version
   */
  public static Law read(byte[] bytes) {
    int start = Math.min(bytes.length, MAGIC.length);
    require(start > 0 && Arrays.equals(bytes, 0, start, MAGIC, 0, start), "it is not a DeePC law");
    require(bytes.length >= HEADER + Long.BYTES, "the law is truncated");
    ByteBuffer block = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long version = block.getLong(MAGIC.length);
    require(
        version <= VERSION,
        "the law has format %s, and this release reads only format %s; upgrade DeePC"
            .formatted(version, VERSION));
    long size = block.getLong(MAGIC.length + Long.BYTES);
    require(
        size <= MAX_BYTES && bytes.length <= MAX_BYTES,
        "the law is larger than " + (MAX_BYTES >> 20) + " MiB");
    require(
        bytes.length >= size,
        "the law is truncated: it has %s of %s bytes".formatted(bytes.length, size));
    int end = bytes.length - Long.BYTES;
    require(
        version == VERSION && bytes.length == size && block.getLong(end) == checksum(bytes),
        "the law is damaged: its size or checksum does not match");
    try {
      Law law = (Law) Words.read(Law.class, block.position(HEADER).limit(end));
      require(!block.hasRemaining(), "it has more values than a law");
      return law;
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("the law is invalid: values are missing", e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the law is invalid: " + e.getMessage(), e);
    }
  }

  /** Returns the checksum that a block should end with, by which a device names its law. */
  public static long checksum(byte[] block) {
    CRC32 crc = new CRC32();
    crc.update(block, 0, block.length - Long.BYTES);
    return crc.getValue();
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
