package gravogyro.parallel.mpi;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import gravogyro.parallel.Environment;
import gravogyro.parallel.ProcessRank;

/** The variables that an MPI library must find when it is loaded into a JVM. */
final class Tuning {
  private Tuning() {}

  static void apply(ProcessRank process, Environment environment) {
    Native.register(Tuning.class, Platform.C_LIBRARY_NAME);
    // The JVM raises and catches SIGSEGV in its normal work. These would take it for a crash.
    require("UCX_ERROR_SIGNALS", "");
    require("OMPI_MCA_opal_signal", "");
    require("HFI_NO_BACKTRACE", "1");
    require("IPATH_NO_BACKTRACE", "1");
    // UCX would otherwise swallow SIGHUP.
    suggest("UCX_DEBUG_SIGNO", "0");
    if (environment.text("OMPI_COMM_WORLD_LOCAL_SIZE", "").equals(Integer.toString(process.size()))
        && !environment.has("OMPI_MCA_mtl")) {
      // On one node, Open MPI's search for fast networks is most of its start-up, and in vain.
      suggest("OMPI_MCA_pml", "ob1");
    }
  }

  /** For what depends on the library, and is read only when MPI starts. */
  static void apply(LibraryKind kind) {
    if (kind.knowsSchedBrucks()) {
      // Ranks that sleep between polls would pass a message round MPICH's ring very slowly.
      suggest("MPIR_CVAR_IALLGATHERV_INTRA_ALGORITHM", "sched_brucks");
    }
  }

  private static void require(String key, String value) {
    setenv(key, value, 1);
  }

  /** Leaves alone what the user has set. */
  private static void suggest(String key, String value) {
    setenv(key, value, 0);
  }

  private static native int setenv(String key, String value, int overwrite);
}
