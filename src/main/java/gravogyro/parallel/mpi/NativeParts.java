package gravogyro.parallel.mpi;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;

/** An array's parts, one per rank, in memory that MPI can reach. It is kept from call to call. */
final class NativeParts {
  private final int size;
  private final int[] table;
  private final Memory nativeTable;
  private Memory values = new Memory(Double.BYTES);
  private int origin;

  NativeParts(int size) {
    this.size = size;
    table = new int[2 * size];
    nativeTable = new Memory((long) Integer.BYTES * table.length);
  }

  /**
   * Makes room for the parts between {@code bounds}. That of rank {@code unsent} counts as empty.
   */
  void arrange(int[] bounds, int unsent) {
    origin = bounds[0];
    for (int rank = 0; rank < size; rank++) {
      table[rank] = rank == unsent ? 0 : bounds[rank + 1] - bounds[rank];
      table[size + rank] = bounds[rank] - origin;
    }
    nativeTable.write(0, table, 0, table.length);
    long bytes = offset(bounds[size]);
    if (bytes > values.size()) {
      values.close();
      values = new Memory(bytes + bytes / 2);
    }
  }

  void copyFrom(double[] array, int from, int to) {
    if (from < to) {
      values.write(offset(from), array, from, to - from);
    }
  }

  void copyTo(double[] array, int from, int to) {
    if (from < to) {
      values.read(offset(from), array, from, to - from);
    }
  }

  long values() {
    return Pointer.nativeValue(values);
  }

  long counts() {
    return Pointer.nativeValue(nativeTable);
  }

  long starts() {
    return counts() + (long) Integer.BYTES * size;
  }

  private long offset(int index) {
    return (long) Double.BYTES * (index - origin);
  }
}
