package gravogyro.parallel.mpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** Buffers what a rank prints until it is known that no other rank prints the same. */
final class HeldOutput extends OutputStream {
  private final PrintStream destination;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private boolean released;

  HeldOutput(PrintStream destination) {
    this.destination = destination;
  }

  PrintStream printer() {
    return new PrintStream(this, true, UTF_8);
  }

  /** Prints what was held, and from now on passes everything through. */
  synchronized void release() {
    released = true;
    destination.writeBytes(held.toByteArray());
    destination.flush();
    held.reset();
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int start, int count) {
    held.write(bytes, start, count);
    if (released) {
      release();
    }
  }
}
