package gravogyro.parallel;

import org.jspecify.annotations.Nullable;

/** Why the ranks could not start or go on, in words for the user. */
public final class LaunchFailure extends Exception {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  private LaunchFailure(String reason, int exitCode, @Nullable Throwable defect) {
    super(reason, defect);

    this.exitCode = exitCode;
  }

  public static LaunchFailure of(String reason) {
    return new LaunchFailure(reason, 1, null);
  }

  public static LaunchFailure badInput(String reason) {
    return new LaunchFailure(reason, 2, null);
  }

  public static LaunchFailure uncaught(int rank, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return of("rank %d ran out of memory (%s)".formatted(rank, thrown.getMessage()));
    }
    return new LaunchFailure("rank %d failed: %s".formatted(rank, thrown), 1, thrown);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  public int exitCode() {
    return exitCode;
  }

  /** Tells the user, and returns the exit code. Not logged: ranks above 0 keep no log. */
  public int report() {
    System.err.println("gravogyro: " + reason());
    Throwable defect = getCause();
    if (defect != null) {
      defect.printStackTrace(System.err);
    }
    return exitCode;
  }
}
