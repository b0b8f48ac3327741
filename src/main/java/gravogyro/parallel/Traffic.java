package gravogyro.parallel;

/**
 * What one rank passes in one collective. A gather takes ⌈log₂ ranks⌉ messages in a row, and an
 * exchange one for each rank that it sends to or receives from.
 *
 * @param sent how many numbers it contributes
 * @param received how many it gets from other ranks
 */
record Traffic(int messages, int sent, int received) {
  static Traffic ofGather(int[] bounds, int rank) {
    int size = bounds.length - 1;
    int own = bounds[rank + 1] - bounds[rank];
    int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    return new Traffic(rounds, size == 1 ? 0 : own, bounds[size] - own);
  }

  static Traffic ofExchange(int[] sentBounds, int[] receivedBounds, int rank) {
    int size = sentBounds.length - 1;
    int destinations = 0;
    int sources = 0;
    for (int other = 0; other < size; other++) {
      destinations += sentBounds[other + 1] > sentBounds[other] ? 1 : 0;
      sources += other != rank && receivedBounds[other + 1] > receivedBounds[other] ? 1 : 0;
    }
    int own = receivedBounds[rank + 1] - receivedBounds[rank];
    return new Traffic(
        Math.max(destinations, sources), sentBounds[size], receivedBounds[size] - own);
  }
}
