package gravogyro.parallel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Tells a task of {@code srun} from a command that has merely inherited a step's variables. These
 * pass from an interactive shell into every job and step that it starts, {@code SLURM_PTY_PORT}
 * among them, so they prove nothing. {@code SLURM_TASK_PID} is always new, and names the process to
 * look at.
 */
final class SlurmTask {
  private SlurmTask() {}

  /**
   * Whether this command was typed into the shell of {@code srun --pty}, or is in a batch script.
   */
  static boolean onlyInherited(Environment environment) {
    String task = environment.text("SLURM_TASK_PID", "");
    if (!environment.text("SLURM_PROCID", "").equals("0") || !task.matches("[0-9]{1,9}")) {
      return false;
    }
    long pid = Long.parseLong(task);
    return isBatchScript(pid)
        || (environment.has("SLURM_PTY_PORT")
            && pid != ProcessHandle.current().pid()
            && readsTerminal(pid));
  }

  /** Its parent is called "slurmstepd: [JOB.batch]", but some sites hide other users' processes. */
  private static boolean isBatchScript(long pid) {
    return commandLine(pid).contains("/slurm_script\0")
        || ProcessHandle.of(pid)
            .flatMap(ProcessHandle::parent)
            .filter(parent -> commandLine(parent.pid()).contains(".batch]"))
            .isPresent();
  }

  private static boolean readsTerminal(long pid) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/" + pid + "/fd/0")).startsWith("/dev/pts");
    } catch (IOException gone) {
      return false;
    }
  }

  private static String commandLine(long pid) {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/cmdline"), ISO_8859_1);
    } catch (IOException hidden) {
      return "";
    }
  }
}
