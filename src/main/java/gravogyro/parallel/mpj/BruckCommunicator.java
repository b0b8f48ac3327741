package gravogyro.parallel.mpj;

import gravogyro.parallel.Channels;
import gravogyro.parallel.Communicator;
import gravogyro.parallel.Mailbox;
import gravogyro.parallel.mpj.Transport.Message;

/**
 * The all-gather of Bruck et al. (1997), in ⌈log₂ size⌉ rounds for any size.
 *
 * <p>Before the round with distance d, rank r holds the shares of ranks r … r + d − 1, cyclically.
 * It passes them to rank r − d and gets as many from rank r + d. Empty messages are left out, so
 * that with a single contributor this is a binomial broadcast.
 *
 * @param first the number by which the transport knows this communicator's rank 0
 */
record BruckCommunicator(Transport transport, int first, int rank, int size)
    implements Communicator {

  static Channels channels(Transport transport, int rank, int size, Mailbox mailbox) {
    return new Channels(
        new BruckCommunicator(transport, 0, rank, size),
        (first, members) -> new BruckCommunicator(transport, first, rank - first, members),
        mailbox);
  }

  @Override
  public void allGather(double[] values, int[] bounds) {
    for (int distance = 1; distance < size; distance *= 2) {
      int shares = Math.min(distance, size - distance);
      int destination = (rank - distance + size) % size;
      int source = (rank + distance) % size;
      transport.exchange(
          values,
          message(destination, bounds, rank, shares),
          values,
          message(source, bounds, source, shares));
    }
  }

  /** Each part goes straight to its reader. Ranks with nothing for each other skip their round. */
  @Override
  public void allToAll(double[] sent, int[] sentBounds, double[] received, int[] bounds) {
    for (int distance = 1; distance < size; distance++) {
      int reader = (rank - distance + size) % size;
      int holder = (rank + distance) % size;
      transport.exchange(sent, part(reader, sentBounds), received, part(holder, bounds));
    }
  }

  private Message part(int peer, int[] bounds) {
    return new Message(first + peer, bounds[peer], bounds[peer + 1] - bounds[peer], 0, 0);
  }

  private Message message(int peer, int[] bounds, int firstShare, int shares) {
    int end = Math.min(firstShare + shares, size);
    int wrapped = firstShare + shares - end;
    return new Message(
        first + peer,
        bounds[firstShare],
        bounds[end] - bounds[firstShare],
        bounds[0],
        bounds[wrapped] - bounds[0]);
  }
}
