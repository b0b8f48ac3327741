package gravogyro.survey;

import gravogyro.run.ExitCode;

/**
 * The queue has come to rest before the end of a batch, and can be resumed. A {@link Campaign} that
 * meets this tells the user and exits.
 */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final int exitCode;

  Halt(String reason, int exitCode) {
    super(reason, null, false, false);
    this.reason = reason;
    this.exitCode = exitCode;
  }

  static Halt onRequest(String reason) {
    return new Halt(reason, ExitCode.RESUMABLE);
  }

  static Halt byFault(String reason) {
    return new Halt(reason, ExitCode.FAILED);
  }

  String reason() {
    return reason;
  }

  int exitCode() {
    return exitCode;
  }

  boolean isFault() {
    return exitCode == ExitCode.FAILED;
  }
}
