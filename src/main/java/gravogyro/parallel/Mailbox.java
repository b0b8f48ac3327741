package gravogyro.parallel;

import java.time.Duration;
import java.util.Optional;

/**
 * Letters between the ranks and a desk, which is one more thread beside rank 0. Ranks write only to
 * the desk. Letters from one sender arrive in order, and whoever waits for one sleeps.
 */
public interface Mailbox {
  /** The desk's address. A rank's is its number. */
  int DISPATCHER = -1;

  void send(int address, byte[] letter);

  /** The next letter to the caller's own address, unless none comes in time. */
  Optional<byte[]> receive(int address, Duration patience);
}
