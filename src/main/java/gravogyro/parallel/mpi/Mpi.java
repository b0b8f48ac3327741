package gravogyro.parallel.mpi;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;

/**
 * The functions of MPI's C interface that we call, bound by JNA's direct mapping. Addresses and
 * handles are passed as {@code long}, which suits pointers as well as MPICH's integers, and makes
 * no garbage.
 */
final class Mpi {
  private Mpi() {}

  static void bind(NativeLibrary library) {
    Native.register(Mpi.class, library);
  }

  /** MPI ends the job on an error by itself, unless the site has told it otherwise. */
  static void check(int code) {
    if (code != 0) {
      throw new IllegalStateException("the MPI library reports error " + code);
    }
  }

  static native int MPI_Get_library_version(byte[] text, int[] length);

  static native int MPI_Init_thread(long argc, long argv, int required, int[] provided);

  static native int MPI_Comm_rank(long communicator, int[] rank);

  static native int MPI_Comm_size(long communicator, int[] size);

  static native int MPI_Comm_dup(long communicator, long[] copy);

  static native int MPI_Comm_split(long communicator, int colour, int key, long[] part);

  static native int MPI_Isend(
      long values, int count, long type, int reader, int tag, long communicator, long request);

  static native int MPI_Iprobe(int sender, int tag, long communicator, long found, long status);

  static native int MPI_Get_count(long status, long type, long count);

  static native int MPI_Recv(
      long values, int count, long type, int sender, int tag, long communicator, long status);

  static native int MPI_Bcast(long values, int count, long type, int root, long communicator);

  static native int MPI_Ibcast(
      long values, int count, long type, int root, long communicator, long request);

  static native int MPI_Allgatherv(
      long sent,
      int sentCount,
      long sentType,
      long received,
      long counts,
      long starts,
      long type,
      long communicator);

  static native int MPI_Iallgatherv(
      long sent,
      int sentCount,
      long sentType,
      long received,
      long counts,
      long starts,
      long type,
      long communicator,
      long request);

  static native int MPI_Alltoallv(
      long sent,
      long sentCounts,
      long sentStarts,
      long sentType,
      long received,
      long counts,
      long starts,
      long type,
      long communicator);

  static native int MPI_Ialltoallv(
      long sent,
      long sentCounts,
      long sentStarts,
      long sentType,
      long received,
      long counts,
      long starts,
      long type,
      long communicator,
      long request);

  static native int MPI_Test(long request, long done, long status);

  static native int MPI_Abort(long communicator, int exitCode);

  static native int MPI_Finalize();
}
