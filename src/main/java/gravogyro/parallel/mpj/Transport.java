package gravogyro.parallel.mpj;

/** Messages between pairs of ranks. Public only because it crosses a class loader. */
public interface Transport {
  /**
   * What travels to or from one peer: {@code count} elements from {@code start}, then {@code
   * wrappedCount} from {@code wrappedStart}. An empty one is never sent.
   */
  record Message(int peer, int start, int count, int wrappedStart, int wrappedCount) {
    public int length() {
      return count + wrappedCount;
    }
  }

  /** Sends a part of one array while receiving a part of another, or of the same. */
  void exchange(double[] source, Message outgoing, double[] target, Message incoming);
}
