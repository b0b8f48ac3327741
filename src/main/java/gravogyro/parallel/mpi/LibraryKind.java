package gravogyro.parallel.mpi;

import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Launcher;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an MPI library says of itself before it is started, and what follows from that.
 *
 * @param version the text of MPI_Get_library_version, which is the same for every ABI of one maker
 * @param standardAbi the major version from MPI_Abi_get_version, or {@link #OWN_ABI}
 */
record LibraryKind(String file, String version, int standardAbi) {
  static final int OWN_ABI = -1;

  private static final Pattern MPICH_RELEASE =
      Pattern.compile("(?:MPICH|MVAPICH) Version\\s*:\\s*([0-9]{1,4})\\.");

  boolean hasStandardAbi() {
    return standardAbi == 1;
  }

  boolean isOpenMpi() {
    return version.contains("Open MPI") || version.contains("Spectrum MPI");
  }

  private boolean isMpich() {
    return !isOpenMpi() && version.matches("(?s).*(MPICH|MVAPICH|Intel).*");
  }

  /** Cray's MPICH 8.1 and other older ones call it otherwise, and abort on an unknown name. */
  boolean knowsSchedBrucks() {
    Matcher release = MPICH_RELEASE.matcher(version);
    return release.lookingAt() && Integer.parseInt(release.group(1)) >= 4;
  }

  /** A wrong guess at a library's handles would crash the JVM. */
  void requireFit(Launcher launcher) throws LaunchFailure {
    if (standardAbi > 1) {
      throw unfit(file, "has version %s of MPI's standard ABI, not 1".formatted(standardAbi));
    } else if (!hasStandardAbi() && file.matches("(.*/)?(lib)?mpi_abi[^/]*")) {
      throw unfit(file, "has a draft of MPI's standard ABI, not that of MPI 5");
    } else if (!hasStandardAbi() && !isOpenMpi() && !isMpich()) {
      throw unfit(file, "is neither Open MPI nor a kind of MPICH, and lacks MPI 5's standard ABI");
    } else if (isOpenMpi()
        ? launcher == Launcher.HYDRA
        : isMpich() && launcher == Launcher.OPEN_MPI) {
      throw unfit(
          file,
          "belongs to %s, but the ranks were started by %s"
              .formatted(isOpenMpi() ? "Open MPI" : "MPICH", launcher.title()));
    }
  }

  static LaunchFailure unfit(String file, String fault) {
    return LaunchFailure.badInput(
        "%s %s; set GRAVOGYRO_MPI to the launcher's own libmpi.so".formatted(file, fault));
  }
}
