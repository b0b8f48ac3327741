package gravogyro.parallel;

/** The collective operations that the solver needs from a message-passing library. */
public interface Communicator {
  /** A single rank that needs no library. */
  Communicator ALONE =
      new Communicator() {
        @Override
        public int rank() {
          return 0;
        }

        @Override
        public int size() {
          return 1;
        }

        @Override
        public void allGather(double[] values, int[] bounds) {}

        @Override
        public void gatherParts(double[] values, int[] bounds, int[] from, int[] to) {}
      };

  int rank();

  int size();

  /**
   * Completes {@code values} on every rank. On entry rank r holds the elements from {@code
   * bounds[r]} up to {@code bounds[r + 1]}; such a share may be empty.
   */
  void allGather(double[] values, int[] bounds);

  /**
   * Likewise, but rank r gets only the elements from {@code from[r]} up to {@code to[r]}. Its array
   * need hold no more than those and its own; it then counts all indices from where that starts.
   */
  void gatherParts(double[] values, int[] bounds, int[] from, int[] to);
}
