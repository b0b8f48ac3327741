package gravogyro.store;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.jhdf.WritableHdfFile;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Gives the datasets of a new file HDF5's default fill value. jhdf marks it as undefined, with no
 * way to say otherwise, and then neither h5repack nor h5py can make a chunked copy.
 *
 * <p>An object's header, as jhdf writes it, is a signature, a length, messages and a checksum. Each
 * message is a type, a length, flags and a body.
 */
final class FillValues {
  /** The name, version 2, and the flag for a length of four bytes. */
  private static final byte[] SIGNATURE = "OHDR\2\2".getBytes(US_ASCII);

  private static final int FIRST_MESSAGE = SIGNATURE.length + Integer.BYTES;
  private static final int BEFORE_BODY = 4;
  private static final int FILL_VALUE_MESSAGE = 5;
  private static final int LINK_MESSAGE = 6;
  private static final int UNDEFINED_FLAG = 1 << 4;

  private FillValues() {}

  static void setToDefault(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      mend(file, WritableHdfFile.ROOT_GROUP_ADDRESS);
    }
  }

  /** Mends the object at this address, and all that it links to. */
  private static void mend(RandomAccessFile file, long address) throws IOException {
    byte[] bytes = header(file, address);
    ByteBuffer header = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    int message = FIRST_MESSAGE;
    while (message < header.limit()) {
      int body = message + BEFORE_BODY;
      int end = body + Short.toUnsignedInt(header.getShort(message + 1));
      if (header.get(message) == LINK_MESSAGE) {
        mend(file, header.getLong(end - Long.BYTES));
      } else if (header.get(message) == FILL_VALUE_MESSAGE) {
        header.put(body + 1, (byte) (header.get(body + 1) & ~UNDEFINED_FLAG));
        file.seek(address);
        file.write(withChecksum(bytes));
      }
      message = end;
    }
  }

  private static byte[] header(RandomAccessFile file, long address) throws IOException {
    byte[] start = read(file, address, FIRST_MESSAGE);
    if (!Arrays.equals(SIGNATURE, Arrays.copyOf(start, SIGNATURE.length))) {
      throw new IOException("jhdf wrote an object header of an unknown kind at byte " + address);
    }
    int length = ByteBuffer.wrap(start).order(LITTLE_ENDIAN).getInt(SIGNATURE.length);
    return read(file, address, FIRST_MESSAGE + length);
  }

  private static byte[] read(RandomAccessFile file, long address, int length) throws IOException {
    byte[] bytes = new byte[length];
    file.seek(address);
    file.readFully(bytes);
    return bytes;
  }

  private static byte[] withChecksum(byte[] header) {
    return ByteBuffer.allocate(header.length + Integer.BYTES)
        .order(LITTLE_ENDIAN)
        .put(header)
        .putInt(ChecksumUtils.checksum(header))
        .array();
  }
}
