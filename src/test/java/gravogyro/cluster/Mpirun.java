package gravogyro.cluster;

import java.util.List;
import java.util.Map;

/** Debian's two launchers. They listen on every interface, so each gets its own network. */
enum Mpirun {
  OPEN_MPI("mpirun.openmpi", "libmpi.so.40"),
  MPICH("mpirun.mpich", "libmpich.so.12");

  static final List<String> AS_ROOT =
      List.of("OMPI_ALLOW_RUN_AS_ROOT=1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1");

  /** Goes before a command, which keeps its process. */
  static final List<Object> ISOLATED =
      List.of(
          List.of("unshare", "--net", "sh", "-c", "ip link set lo up && exec \"$@\"", "sh"),
          List.of("env", AS_ROOT, "OMPI_MCA_rmaps_base_oversubscribe=1"),
          // Open MPI would pause for a second or two after every exit code but 0.
          "OMPI_MCA_odls_base_sigkill_timeout=0");

  final String program;
  final String library;

  Mpirun(String program, String library) {
    this.program = program;
    this.library = library;
  }

  void need() throws InterruptedException {
    Checks.needs(Child.succeeds(ISOLATED, program, "--version"), "root, iproute2 and " + program);
  }

  Child start(int ranks, Object... command) throws Exception {
    need();
    return new Child(Map.of(), ISOLATED, program, "-n", ranks, List.of(command));
  }

  /** Returns the output. */
  String run(int exitCode, int ranks, Object... command) throws Exception {
    try (Child launch = start(ranks, command)) {
      return launch.expectExit(exitCode);
    }
  }
}
