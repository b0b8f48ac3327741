package gravogyro.parallel.mpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Buffers what a rank prints until it is known that no other rank prints the same. */
final class HeldOutput extends ByteArrayOutputStream {
  private final PrintStream destination;
  private boolean released;

  HeldOutput(PrintStream destination) {
    this.destination = destination;
  }

  /** It flushes after all that it prints. */
  PrintStream printer() {
    return new PrintStream(this, true, UTF_8);
  }

  /** Prints what was held, and from now on passes everything through. */
  synchronized void release() {
    released = true;
    flush();
  }

  @Override
  public synchronized void flush() {
    if (released) {
      destination.writeBytes(toByteArray());
      destination.flush();
      reset();
    }
  }
}
