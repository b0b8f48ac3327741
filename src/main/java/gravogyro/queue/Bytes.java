package gravogyro.queue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Values as bytes, for messages and for the journal. A {@link ByteBuffer} reads them back. */
final class Bytes {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  Bytes put(byte... more) {
    bytes.writeBytes(more);
    return this;
  }

  Bytes putInt(int value) {
    return put(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  /** Every NaN is written alike. */
  Bytes putDouble(double value) {
    return put(ByteBuffer.allocate(Long.BYTES).putLong(Double.doubleToLongBits(value)).array());
  }

  Bytes putText(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    return putInt(encoded.length).put(encoded);
  }

  byte[] array() {
    return bytes.toByteArray();
  }

  static String getText(ByteBuffer in) {
    byte[] encoded = new byte[in.getInt()];
    in.get(encoded);
    return new String(encoded, UTF_8);
  }
}
