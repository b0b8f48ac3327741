package gravogyro.parallel;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The post within one process. */
public final class LocalMailbox implements Mailbox {
  private final Map<Integer, BlockingQueue<byte[]>> holes = new ConcurrentHashMap<>();

  @Override
  public void send(int address, byte[] letter) {
    hole(address).add(letter);
  }

  @Override
  public Optional<byte[]> receive(int address, Duration patience) {
    try {
      return Optional.ofNullable(hole(address).poll(patience.toNanos(), TimeUnit.NANOSECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for a letter", e);
    }
  }

  private BlockingQueue<byte[]> hole(int address) {
    return holes.computeIfAbsent(address, unused -> new LinkedBlockingQueue<>());
  }
}
