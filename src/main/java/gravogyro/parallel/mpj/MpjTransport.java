package gravogyro.parallel.mpj;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import mpi.MPI;
import mpi.Request;
import mpjbuf.Buffer;
import mpjbuf.BufferException;
import mpjbuf.NIOBuffer;
import mpjbuf.Type;
import org.jspecify.annotations.Nullable;

/**
 * The only code that sends through MPJ Express. MPJ keeps its rank in static fields, so ranks that
 * are threads each load their own copy of this class; see {@link MpjLoader}.
 *
 * <p>{@code MPI.Finalize} is never called, as it waits for ever on a rank that has failed. The
 * launch sees to it that no rank leaves before all are done.
 */
public final class MpjTransport implements Transport {
  private static final int TAG = 1;
  private static final int SECTION_HEADER_BYTES = 8;
  private static final long SLOW_YIELD_NANOSECONDS = 500_000;
  private static final long CONTENTION_NANOSECONDS = 200_000_000;

  private final long spinNanoseconds;
  private Buffer sent;
  private Buffer received;
  private @Nullable Request lastSend;
  private long contendedAt = System.nanoTime();

  /**
   * @param arguments those of {@code MPI.Init}: the rank, the device's settings and its name
   * @param spinNanoseconds how long to poll for a message before going to sleep
   */
  public MpjTransport(String[] arguments, long spinNanoseconds) {
    MPI.Init(arguments);
    this.spinNanoseconds = spinNanoseconds;
    sent = new ReusedBuffer(MPI.SEND_OVERHEAD, 0);
    received = new ReusedBuffer(MPI.RECV_OVERHEAD, 0);
  }

  @Override
  public void exchange(double[] source, Message outgoing, double[] target, Message incoming) {
    try {
      Request arrival = incoming.length() > 0 ? startReceiving(incoming) : null;
      if (outgoing.length() > 0) {
        startSending(source, outgoing);
      }
      if (arrival != null) {
        await(arrival);
        unpack(target, incoming);
      }
    } catch (BufferException e) {
      throw new IllegalStateException("MPJ could not pack or unpack a message", e);
    }
  }

  private Request startReceiving(Message message) throws BufferException {
    received = emptied(received, message.length());
    // Comm.Irecv would allocate a buffer, or else clear a packed one before it could be read.
    mpjdev.Status status = new mpjdev.Status(message.peer(), TAG, -1);
    return new Request(
        MPI.COMM_WORLD.mpjdevComm.irecv(received, message.peer(), TAG, status, true));
  }

  private void startSending(double[] values, Message message) throws BufferException {
    // Waiting only now, when the buffer is needed again, lets a sender run ahead of its receiver.
    if (lastSend != null) {
      await(lastSend);
    }
    sent = emptied(sent, message.length());
    sent.putSectionHeader(Type.DOUBLE);
    sent.write(values, message.start(), message.count());
    sent.write(values, message.wrappedStart(), message.wrappedCount());
    lastSend = MPI.COMM_WORLD.Isend(sent, 0, 1, MPI.PACKED, message.peer(), TAG);
  }

  private void unpack(double[] values, Message message) throws BufferException {
    received.commit();
    received.getSectionHeader();
    if (received.getSectionSize() != message.length()) {
      throw new IllegalStateException(
          "rank %d sent %d values where %d were expected"
              .formatted(message.peer(), received.getSectionSize(), message.length()));
    }
    received.read(values, message.start(), message.count());
    received.read(values, message.wrappedStart(), message.wrappedCount());
  }

  /**
   * Polling beats sleeping while a core is free for it. A slow yield shows that another thread took
   * the core, and then a sleeper is back sooner, as the scheduler favours it on waking.
   */
  @SuppressWarnings("ThreadPriorityCheck")
  private void await(Request request) {
    long start = System.nanoTime();
    long now = start;
    while (now - start < spinNanoseconds && now - contendedAt > CONTENTION_NANOSECONDS) {
      if (request.Test() != null) {
        return;
      }
      long before = now;
      Thread.yield();
      now = System.nanoTime();
      if (now - before > SLOW_YIELD_NANOSECONDS) {
        contendedAt = now;
      }
    }
    request.Wait();
  }

  private static Buffer emptied(Buffer buffer, int doubles) throws BufferException {
    long needed = buffer.offset() + SECTION_HEADER_BYTES + (long) Double.BYTES * doubles;
    if (needed > buffer.getStaticBuffer().getCapacity()) {
      return new ReusedBuffer(buffer.offset(), doubles + doubles / 2);
    }
    buffer.clear();
    ((NIOBuffer) buffer.getStaticBuffer()).clear();
    return buffer;
  }

  /** A message buffer that outlives its message, where MPJ would free it after one. */
  private static final class ReusedBuffer extends Buffer {
    ReusedBuffer(int overhead, int doubles) {
      this(
          overhead,
          ByteBuffer.allocateDirect(
              Math.toIntExact(overhead + SECTION_HEADER_BYTES + (long) Double.BYTES * doubles)));
    }

    private ReusedBuffer(int overhead, ByteBuffer memory) {
      super(new LittleEndianMemory(memory), overhead, memory.capacity());
    }

    @Override
    public void free() {}
  }

  /** Copies doubles without the byte swap that MPJ's big-endian order costs on today's machines. */
  private static final class LittleEndianMemory extends NIOBuffer {
    private final ByteBuffer payload;

    LittleEndianMemory(ByteBuffer memory) {
      super(memory.capacity(), memory);
      payload = memory.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public void write(double[] source, int start, int count, int position) {
      doublesAt(position).put(source, start, count);
    }

    @Override
    public void read(double[] target, int start, int count, int position, boolean swapped) {
      doublesAt(position).get(target, start, count);
    }

    private DoubleBuffer doublesAt(int position) {
      return payload.position(position).asDoubleBuffer();
    }
  }
}
