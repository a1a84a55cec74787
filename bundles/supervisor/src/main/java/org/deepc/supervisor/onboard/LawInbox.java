package org.deepc.supervisor.onboard;

import java.io.ByteArrayOutputStream;
import java.util.function.Function;
import org.deepc.supervisor.onboard.Action.LawPiece;
import org.deepc.supervisor.onboard.Reply.Result;

/** The law that is arriving at a device. None of it is used until all of it is there. */
final class LawInbox {
  private final ByteArrayOutputStream arrived = new ByteArrayOutputStream();
  private int checksum;

  int checksum() {
    return checksum;
  }

  int size() {
    return arrived.size();
  }

  /** Adds a piece, and has the block loaded after its last. */
  Result add(LawPiece piece, Function<byte[], Result> load) {
    if (piece.offset() == 0) {
      arrived.reset();
      checksum = piece.checksum();
    }
    if (piece.checksum() != checksum || piece.offset() != arrived.size()) {
      return Result.IGNORED;
    }
    arrived.writeBytes(piece.bytes());
    if (arrived.size() < piece.size()) {
      return Result.DONE;
    }
    byte[] block = arrived.toByteArray();
    arrived.reset();
    return load.apply(block);
  }
}
