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
    if (onOneNode(process, environment)) {
      keepOffTheNetwork(environment);
    }
  }

  private static boolean onOneNode(ProcessRank process, Environment environment) {
    String size = Integer.toString(process.size());
    return switch (process.launcher()) {
      case OPEN_MPI -> environment.text("OMPI_COMM_WORLD_LOCAL_SIZE", "").equals(size);
      case HYDRA -> environment.text("MPI_LOCALNRANKS", "").equals(size);
      default -> environment.text("SLURM_STEP_NUM_NODES", "").equals("1");
    };
  }

  /** Shared memory carries every message, but each library would still listen on all interfaces. */
  private static void keepOffTheNetwork(Environment environment) {
    if (!environment.has("OMPI_MCA_mtl")) {
      // This also spares Open MPI its search for fast networks, which is most of its start-up.
      suggest("OMPI_MCA_pml", "ob1");
    }
    suggest("OMPI_MCA_btl", "self,vader");
    suggest("UCX_TLS", "self,sm");
    suggest("FI_TCP_IFACE", "lo");
    suggest("FI_SOCKETS_IFACE", "lo");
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
