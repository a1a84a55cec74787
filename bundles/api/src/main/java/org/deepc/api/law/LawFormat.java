package org.deepc.api.law;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.deepc.api.config.Fields;

/**
 * A law as a block of little-endian words of 8 bytes: {@code DEEPCLAW}, the version, the block's
 * size in bytes, the fields, and the CRC-32 of all bytes before it. {@code firmware/core/law.c}
 * reads the same block.
 *
 * <p>A field is a head, its name in ASCII padded with zeros to whole words, and its value's {@link
 * Words}. The head holds the name's length in bits 0 to 7, and the number of the value's words in
 * bits 32 to 63. Bit 8 says that a reader which does not know the field may skip it. Version 1 has
 * the values alone.
 */
public final class LawFormat {
  /** The largest block. The largest model that a unit can build takes about half of it. */
  public static final int MAX_BYTES = 4 << 20;

  /** The longest name of a field. */
  public static final int LONGEST_NAME = 63;

  /** So many of the {@link #fields} were in version 1, and are in every law. */
  public static final int FIELDS_OF_VERSION_1 = VersionOne.NAMES.size();

  private static final Fields<Law> FIELDS = Fields.of(Law.class);
  private static final byte[] MAGIC = "DEEPCLAW".getBytes(StandardCharsets.US_ASCII);
  private static final long VERSION = 2;
  private static final int HEADER = 3 * Long.BYTES;
  private static final long MAY_SKIP = 1 << 8;
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9.]+");

  private LawFormat() {}

  /** Returns the fields in the order in which they are stored: those of version 1 come first. */
  public static List<Fields.Entry> fields() {
    return Stream.concat(VersionOne.NAMES.stream(), FIELDS.all().stream().map(Fields.Entry::name))
        .distinct()
        .map(LawFormat::field)
        .toList();
  }

  /** Returns the block. */
  public static byte[] write(Law law) {
    Map<String, Object> values = FIELDS.values(law);
    LongStream.Builder builder = LongStream.builder();
    for (Fields.Entry field : fields()) {
      Optional.ofNullable(values.get(field.name())).ifPresent(value -> put(field, value, builder));
    }
    long[] words = builder.build().toArray();
    ByteBuffer block =
        ByteBuffer.allocate(HEADER + Long.BYTES * (words.length + 1))
            .order(ByteOrder.LITTLE_ENDIAN);
    block.put(MAGIC).putLong(VERSION).putLong(block.capacity());
    Arrays.stream(words).forEach(block::putLong);
    return block.putLong(checksum(block.array())).array();
  }

  private static void put(Fields.Entry field, Object value, LongConsumer out) {
    LongStream.Builder builder = LongStream.builder();
    Words.write(value, builder);
    long[] words = builder.build().toArray();
    byte[] name = field.name().getBytes(StandardCharsets.US_ASCII);
    boolean maySkip = !field.declared().essential() && field.standard().equals(Optional.of(value));
    out.accept(name.length | (maySkip ? MAY_SKIP : 0) | (long) words.length << 32);
    ByteBuffer padded =
        ByteBuffer.wrap(Arrays.copyOf(name, padded(name.length))).order(ByteOrder.LITTLE_ENDIAN);
    while (padded.hasRemaining()) {
      out.accept(padded.getLong());
    }
    Arrays.stream(words).forEach(out);
  }

  /**
   * Reads a block. Its test vectors are run by the control method that loads the model.
   *
   * @throws IllegalArgumentException with the reason, if it is not a whole law, or needs what this
   *     release lacks
   */
  public static Law read(byte[] bytes) {
    int start = Math.min(bytes.length, MAGIC.length);
    require(start > 0 && Arrays.equals(bytes, 0, start, MAGIC, 0, start), "it is not a DeePC law");
    require(bytes.length >= HEADER + Long.BYTES, "the law is truncated");
    ByteBuffer block = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long version = block.getLong(MAGIC.length);
    require(
        version <= VERSION,
        "the law has format %s, and this release reads only up to format %s; upgrade DeePC"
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
        version > 0 && bytes.length == size && block.getLong(end) == checksum(bytes),
        "the law is damaged: its size or checksum does not match");
    try {
      block.position(HEADER).limit(end);
      return FIELDS.build(version == 1 ? unnamedValues(block) : namedValues(block));
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("the law is invalid: values are missing", e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the law is invalid: " + e.getMessage(), e);
    }
  }

  private static Map<String, Object> unnamedValues(ByteBuffer block) {
    Map<String, Object> values = new HashMap<>();
    for (String name : VersionOne.NAMES) {
      if (!Boolean.FALSE.equals(values.get("model"))) {
        values.put(name, Words.read(field(name).type(), block));
      }
    }
    require(!block.hasRemaining(), "it has more values than a law");
    return values;
  }

  private static Map<String, Object> namedValues(ByteBuffer block) {
    Map<String, Object> values = new HashMap<>();
    while (block.hasRemaining()) {
      long head = block.getLong();
      int length = (int) (head & 0xFF);
      byte[] letters = new byte[padded(length)];
      block.get(letters);
      String name = new String(letters, 0, length, StandardCharsets.US_ASCII);
      require(length <= LONGEST_NAME && NAME.matcher(name).matches(), "a field has no name");
      long end = block.position() + Long.BYTES * (head >>> 32);
      require(end <= block.limit(), "values are missing");
      if (FIELDS.named(name).isPresent()) {
        Object twin = values.put(name, Words.read(field(name).type(), block));
        require(twin == null, "it has " + name + " twice");
        require(block.position() == end, name + " has the wrong size");
      } else {
        require(
            (head & MAY_SKIP) != 0,
            "it needs " + name + ", which this release lacks; upgrade DeePC");
        block.position((int) end);
      }
    }
    return values;
  }

  private static Fields.Entry field(String name) {
    return FIELDS
        .named(name)
        .orElseThrow(() -> new IllegalStateException("stored laws need the field " + name));
  }

  private static int padded(int bytes) {
    return (bytes + Long.BYTES - 1) / Long.BYTES * Long.BYTES;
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
