package gravogyro.queue;

import gravogyro.run.ExitCode;

/**
 * The queue has come to rest before the end of a batch, and can be resumed. A {@link QueueDriver}
 * that meets this tells the user and exits.
 */
public final class QueueStopped extends RuntimeException implements Report.Fate {
  private static final long serialVersionUID = 1;

  private final int exitCode;

  QueueStopped(String reason, int exitCode) {
    super(reason, null, false, false);

    this.exitCode = exitCode;
  }

  static QueueStopped onRequest(String reason) {
    return new QueueStopped(reason, ExitCode.RESUMABLE);
  }

  static QueueStopped byFault(String reason) {
    return new QueueStopped(reason, ExitCode.FAILED);
  }

  String reason() {
    return String.valueOf(getMessage());
  }

  int exitCode() {
    return exitCode;
  }

  boolean isFault() {
    return exitCode == ExitCode.FAILED;
  }
}
