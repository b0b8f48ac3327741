package gravogyro.parallel;

import java.time.Duration;
import java.util.Optional;

/**
 * Point-to-point messages between the ranks and a dispatcher, which is one more thread in rank 0's
 * process. Ranks send only to the dispatcher. Messages from one sender arrive in order, and a
 * receiver sleeps while it waits.
 */
public interface Mailbox {
  /** The dispatcher's address. A rank's address is its number. */
  int DISPATCHER = -1;

  void send(int address, byte[] message);

  /** The next message to the caller's own address, or nothing if none comes in time. */
  Optional<byte[]> receive(int address, Duration timeout);
}
