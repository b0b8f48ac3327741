package gravogyro.parallel;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The mailbox of threads within one process: a queue for each address. */
public final class LocalMailbox implements Mailbox {
  private final Map<Integer, BlockingQueue<byte[]>> queues = new ConcurrentHashMap<>();

  @Override
  public void send(int address, byte[] message) {
    queue(address).add(message);
  }

  @Override
  public Optional<byte[]> receive(int address, Duration timeout) {
    try {
      return Optional.ofNullable(queue(address).poll(timeout.toNanos(), TimeUnit.NANOSECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for a message", e);
    }
  }

  private BlockingQueue<byte[]> queue(int address) {
    return queues.computeIfAbsent(address, unused -> new LinkedBlockingQueue<>());
  }
}
