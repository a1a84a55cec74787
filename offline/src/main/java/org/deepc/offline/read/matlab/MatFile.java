package org.deepc.offline.read.matlab;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.deepc.offline.read.cells.TextFile;
import org.deepc.offline.read.common.ReadException;
import org.deepc.offline.read.common.ReadLimits;
import org.deepc.offline.read.common.ReadOptions;
import org.deepc.offline.read.table.Sheet;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/** Opens a MAT-file of version 5 to 7, once it is known to be of a size that can be read. */
public final class MatFile {
  private static final int MOST_MEGABYTES = 200;
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int COMPRESSED = 15;
  private static final String LEVEL_5 = "MATLAB 5.0 MAT-file";
  private static final String REMEDY = "; save it with save('FILE.mat', '-v7'), or as CSV";

  private MatFile() {}

  /** Returns whether a file is a MAT-file of any version. One saved with -ascii is a text table. */
  public static boolean recognises(Path file, String firstBytes) {
    return isLevel5(firstBytes)
        || firstBytes.matches("(?s)MATLAB \\d\\.\\d MAT-file.*")
        || (file.toString().toLowerCase(Locale.ROOT).endsWith(".mat")
            && (firstBytes.contains("\0") || firstBytes.startsWith("# Created by Octave")));
  }

  /** Returns a sheet for each group of arrays that share their length and their time. */
  public static List<Sheet> sheets(Path file, String firstBytes, ReadOptions options)
      throws IOException {
    if (!isLevel5(firstBytes) && !firstBytes.startsWith(LEVEL_5)) {
      throw new ReadException("it is " + variant(firstBytes) + ", which is not supported" + REMEDY);
    }
    Variables variables = new Variables();
    try (InputStream in = TextFile.stream(file, options.progress);
        Source source = Sources.wrapInputStream(withUsualText(in))) {
      long size = unpackedSize(file);
      Mat5File mat =
          Mat5.newReader(source)
              .disableSubsystemProcessing()
              .setBufferAllocator(onHeap(size))
              .readMat();
      mat.getEntries().forEach(entry -> variables.add(entry.getName(), entry.getValue()));
    } catch (ReadException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new ReadException("it is a damaged MAT-file, or is cut short" + REMEDY);
    }
    return variables.sheets(options);
  }

  // The header's text is free. Its last bytes give the version and the order of bytes.
  private static boolean isLevel5(String firstBytes) {
    return firstBytes.startsWith("\0\1IM", HEADER_BYTES - 4)
        || firstBytes.startsWith("\1\0MI", HEADER_BYTES - 4);
  }

  // The library insists on MATLAB's own words.
  private static InputStream withUsualText(InputStream in) throws IOException {
    in.skipNBytes(LEVEL_5.length());
    return new SequenceInputStream(
        new ByteArrayInputStream(LEVEL_5.getBytes(StandardCharsets.US_ASCII)), in);
  }

  private static String variant(String firstBytes) {
    if (firstBytes.startsWith("MATLAB")) {
      return "a MAT-file of version 7.3 (HDF5)";
    }
    return firstBytes.startsWith("#") ? "in Octave's text format" : "a MAT-file of version 4";
  }

  // After the header come elements, each a type and a length and then that many bytes.
  private static long unpackedSize(Path file) throws IOException {
    long size = 0;
    try (FileChannel channel = FileChannel.open(file)) {
      InputStream in = Channels.newInputStream(channel);
      byte[] header = in.readNBytes(HEADER_BYTES);
      ByteOrder order =
          header[HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      while (channel.position() + TAG_BYTES <= channel.size()) {
        ByteBuffer tag = ByteBuffer.wrap(in.readNBytes(TAG_BYTES)).order(order);
        long length = Integer.toUnsignedLong(tag.getInt(4));
        long end = channel.position() + length;
        if (end > channel.size()) {
          throw new EOFException();
        }
        size += TAG_BYTES + (tag.getInt(0) == COMPRESSED ? inflatedSize(in, order, size) : length);
        ReadLimits.requireUnpacked(size, MOST_MEGABYTES);
        channel.position(end);
      }
    }
    return size;
  }

  // The length in its own tag gives a quick answer, and counting holds the element to it.
  private static long inflatedSize(InputStream in, ByteOrder order, long before)
      throws IOException {
    Inflater inflater = new Inflater();
    try {
      InputStream inflated = new InflaterInputStream(in, inflater, 1 << 13);
      long length =
          Integer.toUnsignedLong(
              ByteBuffer.wrap(inflated.readNBytes(TAG_BYTES)).order(order).getInt(4));
      ReadLimits.requireUnpacked(before + length, MOST_MEGABYTES);
      inflated.skipNBytes(length);
      if (inflated.readNBytes(TAG_BYTES + 1).length > TAG_BYTES) {
        throw new ZipException("longer than stated");
      }
      return length;
    } finally {
      inflater.end();
    }
  }

  // An array that claims more bytes than the whole file has is damaged.
  private static BufferAllocator onHeap(long fileBytes) {
    return new BufferAllocator() {
      @Override
      public ByteBuffer allocate(int bytes) {
        if (bytes > 2 * fileBytes) {
          throw new IllegalArgumentException("longer than the file");
        }
        return ByteBuffer.allocate(bytes);
      }

      @Override
      public void release(ByteBuffer buffer) {}
    };
  }
}
