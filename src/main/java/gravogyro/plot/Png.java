package gravogyro.plot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Encodes an opaque picture as PNG. ImageIO would take longer over that than the figure takes to
 * draw. Here each row is stored as its difference from the row above, which in a figure is mostly
 * zero, so that the fastest compression is enough.
 */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  /** 8 bits each of red, green and blue, with the standard methods and no interlacing. */
  private static final byte[] PIXEL_FORMAT = {8, 2, 0, 0, 0};

  private static final byte DIFFERENCE_FROM_ABOVE = 2;

  private Png() {}

  /** The image is of {@link BufferedImage#TYPE_INT_RGB}. */
  static byte[] encode(BufferedImage image) {
    ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES + PIXEL_FORMAT.length);
    header.putInt(image.getWidth()).putInt(image.getHeight()).put(PIXEL_FORMAT);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    file.writeBytes(chunk("IHDR", header.array()));
    file.writeBytes(chunk("IDAT", compressed(rows(image))));
    file.writeBytes(chunk("IEND", new byte[0]));
    return file.toByteArray();
  }

  /** Whether a file starts as our figures do: with their width, and no chunk before the pixels. */
  static boolean isFigure(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      String start = HexFormat.of().formatHex(bytes.readNBytes(43));
      return start.matches(".{32}00000780.{8}0802000000.{16}494441547801");
    }
  }

  private static byte[] rows(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int length = 1 + 3 * width;
    byte[] rows = new byte[length * image.getHeight()];
    int[] above = new int[width];
    for (int y = 0; y < image.getHeight(); y++) {
      int[] row = Arrays.copyOfRange(pixels, y * width, (y + 1) * width);
      writeRow(row, above, rows, y * length);
      above = row;
    }
    return rows;
  }

  private static void writeRow(int[] row, int[] above, byte[] bytes, int start) {
    bytes[start] = DIFFERENCE_FROM_ABOVE;
    for (int x = 0; x < row.length; x++) {
      if (row[x] != above[x]) {
        bytes[start + 3 * x + 1] = (byte) ((row[x] >> 16) - (above[x] >> 16));
        bytes[start + 3 * x + 2] = (byte) ((row[x] >> 8) - (above[x] >> 8));
        bytes[start + 3 * x + 3] = (byte) (row[x] - above[x]);
      }
    }
  }

  private static byte[] compressed(byte[] bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 18];
      while (!deflater.finished()) {
        packed.write(block, 0, deflater.deflate(block));
      }
      return packed.toByteArray();
    } finally {
      deflater.end();
    }
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 3 * Integer.BYTES);
    chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), Integer.BYTES, chunk.position() - Integer.BYTES);
    return chunk.putInt((int) checksum.getValue()).array();
  }
}
