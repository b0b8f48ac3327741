package gravogyro.parallel.mpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import gravogyro.parallel.Build;
import gravogyro.parallel.Environment;
import gravogyro.parallel.LaunchFailure;
import gravogyro.parallel.Launcher;
import gravogyro.parallel.ProcessRank;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds and loads the MPI library that belongs to the launcher. */
final class SiteLibrary {
  /** The bare libmpi.so comes last: it may be missing, or belong to the other family. */
  private static final List<String> OPEN_MPI_NAMES =
      List.of("libmpi.so.40", "libmpi.so.20", "libmpi.so");

  private static final List<String> MPICH_NAMES =
      List.of("libmpich.so.12", "libmpi.so.12", "libmpich.so", "libmpi.so");

  private static final String DAEMONS = "orte(d|run)|prte(d|run)?|hydra_pmi_proxy|mpi(run|exec).*";
  private static final int LONGEST_VERSION = 8192;

  private SiteLibrary() {}

  /** Makes {@link Mpi} callable. */
  static Abi load(ProcessRank process, Environment environment) throws LaunchFailure {
    try {
      prepareJna();
      Tuning.apply(process, environment);
    } catch (LinkageError e) {
      throw LaunchFailure.of("cannot load JNA, through which MPI is called: " + e.getMessage());
    }
    NativeLibrary library =
        open(
            environment.mpiLibrary().map(List::of).orElseGet(() -> candidates(process.launcher())));
    LibraryKind kind = new LibraryKind(library.getName(), bind(library), standardAbi(library));
    kind.requireFit(process.launcher());
    Tuning.apply(kind);
    if (kind.hasStandardAbi()) {
      return Abi.STANDARD;
    }
    try {
      return kind.isOpenMpi() ? Abi.ofOpenMpi(library) : Abi.MPICH;
    } catch (UnsatisfiedLinkError e) {
      throw LibraryKind.unfit(kind.file(), "calls itself Open MPI, but lacks its handles");
    }
  }

  /** Keeps JNA from running ldconfig, and from unpacking a stub that the package holds. */
  private static void prepareJna() {
    System.setProperty("jna.platform.library.path", "");
    Build.jar()
        .map(jar -> new File(jar.getParentFile(), "jna/com/sun/jna/" + Platform.RESOURCE_PREFIX))
        .filter(File::isDirectory)
        .ifPresent(
            stubs -> {
              System.setProperty("jna.boot.library.path", stubs.getPath());
              System.setProperty("jna.nounpack", "true");
            });
  }

  /** First the launcher's own installation, then LD_LIBRARY_PATH and the system's folders. */
  private static List<String> candidates(Launcher launcher) {
    List<String> names = launcher == Launcher.OPEN_MPI ? OPEN_MPI_NAMES : MPICH_NAMES;
    List<String> candidates = new ArrayList<>();
    Optional<File> programs = folderOfDaemon();
    for (String name : names) {
      for (String folder : List.of("../lib64/", "../lib/", "../lib/release/")) {
        programs
            .map(bin -> new File(bin, folder + name))
            .filter(File::isFile)
            .ifPresent(file -> candidates.add(file.getPath()));
      }
    }
    candidates.addAll(names);
    return candidates;
  }

  private static Optional<File> folderOfDaemon() {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent()) {
      File program = new File(ancestor.get().info().command().orElse(""));
      if (program.getName().matches(DAEMONS)) {
        return Optional.ofNullable(program.getParentFile());
      }
      ancestor = ancestor.get().parent();
    }
    return Optional.empty();
  }

  private static NativeLibrary open(List<String> candidates) throws LaunchFailure {
    List<String> reasons = new ArrayList<>();
    for (String name : candidates) {
      try {
        return NativeLibrary.getInstance(
            name.contains("/") ? new File(name).getAbsolutePath() : name);
      } catch (UnsatisfiedLinkError e) {
        // JNA's first line only repeats the name; the second is the system's.
        reasons.add(String.valueOf(e.getMessage()).lines().skip(1).findFirst().orElse(name));
      }
    }
    throw LaunchFailure.badInput(
        "cannot load the MPI library (%s); load its module, or set GRAVOGYRO_MPI=PATH/libmpi.so"
            .formatted(reasons.get(0)));
  }

  /** Returns the library's description of itself. */
  private static String bind(NativeLibrary library) throws LaunchFailure {
    try {
      Mpi.bind(library);
    } catch (UnsatisfiedLinkError e) {
      throw LibraryKind.unfit(library.getName(), "is not a library of MPI 3 or later");
    }
    byte[] text = new byte[LONGEST_VERSION];
    int[] length = new int[1];
    Mpi.check(Mpi.MPI_Get_library_version(text, length));
    return new String(text, 0, length[0], UTF_8);
  }

  private static int standardAbi(NativeLibrary library) {
    int[] major = {LibraryKind.OWN_ABI};
    try {
      Mpi.check(
          library.getFunction("MPI_Abi_get_version").invokeInt(new Object[] {major, new int[1]}));
    } catch (UnsatisfiedLinkError beforeMpi5) {
      return LibraryKind.OWN_ABI;
    }
    return major[0];
  }
}
