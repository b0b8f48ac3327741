package gravogyro.parallel.mpi;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;

/**
 * The constants of {@code mpi.h}, in which the two families of libraries and the standard ABI
 * differ.
 *
 * @param sourceInStatus the offset of MPI_SOURCE, in bytes
 */
record Abi(
    long world,
    long doubles,
    long bytes,
    long inPlace,
    long ignoredStatus,
    int anySource,
    int sourceInStatus,
    int threadSerialized) {
  /** Shared by its descendants: Intel MPI, MVAPICH and Cray MPICH. */
  static final Abi MPICH = new Abi(0x44000000, 0x4c00080b, 0x4c00010d, -1, 1, -2, 8, 2);

  /** Version 1 of the ABI that MPI 5 defines, in libmpi_abi.so. */
  static final Abi STANDARD = new Abi(0x101, 0x214, 0x247, 1, 0, -1, 0, 2048);

  static Abi ofOpenMpi(NativeLibrary library) {
    return new Abi(
        Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_comm_world")),
        Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_double")),
        Pointer.nativeValue(library.getGlobalVariableAddress("ompi_mpi_byte")),
        1,
        0,
        -1,
        0,
        2);
  }
}
