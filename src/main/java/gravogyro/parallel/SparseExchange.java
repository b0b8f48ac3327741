package gravogyro.parallel;

import java.util.function.IntFunction;

/** One rank's side of an exchange in which every rank gets just the results that it needs. */
final class SparseExchange {
  private final Shares shares;
  private final int rank;
  private final int size;

  /** What each rank needs of this one's items, as [item][rank]. */
  private final Span[][] wanted;

  private final int[] sentBounds;

  /** Where each of those lies in {@link #sent}. */
  private final int[][] places;

  private final double[] sent;
  private final int[] receivedBounds;
  private final ReceiveBuffer received;

  SparseExchange(
      Shares shares,
      Ranks.Needs needs,
      int rank,
      IntFunction<double[]> outbox,
      IntFunction<double[]> inbox) {
    this.shares = shares;
    this.rank = rank;
    size = shares.bounds().length - 1;
    wanted = new Span[shares.count(rank)][size];
    places = new int[wanted.length][size];
    sentBounds = new int[size + 1];
    receivedBounds = new int[size + 1];
    int[] origins = new int[shares.items()];
    for (int other = 0; other < size; other++) {
      int outgoing = 0;
      for (int i = 0; i < wanted.length; i++) {
        wanted[i][other] = needs.of(other, shares.first(rank) + i);
        places[i][other] = sentBounds[other] + outgoing;
        outgoing += other == rank ? 0 : wanted[i][other].length();
      }
      sentBounds[other + 1] = Math.addExact(sentBounds[other], outgoing);
      int at = receivedBounds[other];
      for (int item = shares.first(other); item < shares.end(other); item++) {
        Span span = needs.of(rank, item);
        origins[item] = at - span.first();
        at = Math.addExact(at, span.length());
      }
      receivedBounds[other + 1] = at;
    }

    sent = outbox.apply(sentBounds[size]);
    received = new ReceiveBuffer(inbox.apply(receivedBounds[size]), origins);
  }

  /** Takes the results of one of this rank's items. Several threads may call it at once. */
  void pack(int item, double[] results) {
    for (int reader = 0; reader < size; reader++) {
      Span span = wanted[item - shares.first(rank)][reader];
      if (reader == rank) {
        int at = received.origins()[item] + span.first();
        System.arraycopy(results, span.first(), received.values(), at, span.length());
      } else {
        System.arraycopy(
            results, span.first(), sent, places[item - shares.first(rank)][reader], span.length());
      }
    }
  }

  ReceiveBuffer exchange(Communicator communicator) {
    communicator.allToAll(sent, sentBounds, received.values(), receivedBounds);
    return received;
  }

  Traffic traffic() {
    return Traffic.ofExchange(sentBounds, receivedBounds, rank);
  }
}
