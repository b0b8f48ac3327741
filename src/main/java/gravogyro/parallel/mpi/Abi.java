package gravogyro.parallel.mpi;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/** The constants of {@code mpi.h}, in which the two families of libraries differ. */
record Abi(long world, long doubles, long inPlace, long ignoredStatus) {
  /** Shared by its descendants: Intel MPI, MVAPICH and Cray MPICH. */
  static final Abi MPICH = new Abi(0x44000000, 0x4c00080b, -1, 1);

  static Abi ofOpenMpi(NativeLibrary library) {
    return new Abi(
        Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_comm_world")),
        Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_double")),
        1,
        0);
  }
}
