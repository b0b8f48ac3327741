package gravogyro.parallel;

import java.util.stream.IntStream;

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
        public void allToAll(double[] sent, int[] sentBounds, double[] received, int[] bounds) {}
      };

  int rank();

  int size();

  /**
   * Completes {@code values} on every rank. On entry rank r holds the elements from {@code
   * bounds[r]} up to {@code bounds[r + 1]}; such a share may be empty.
   */
  void allGather(double[] values, int[] bounds);

  /**
   * Sends rank r the elements from {@code sentBounds[r]} up to {@code sentBounds[r + 1]}, and
   * stores what it sends back from {@code bounds[r]} up to {@code bounds[r + 1]}. Most parts may be
   * empty. A rank sends nothing to itself, and its own part of {@code received} is left as it is.
   */
  void allToAll(double[] sent, int[] sentBounds, double[] received, int[] bounds);

  /** Every rank's value, in order of rank. */
  default double[] fromEach(double value) {
    double[] values = new double[size()];
    values[rank()] = value;
    allGather(values, IntStream.rangeClosed(0, size()).toArray());
    return values;
  }
}
