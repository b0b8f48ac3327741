package gravogyro.queue;

/**
 * The queue has come to rest before the end of a batch, and can be resumed. A {@link QueueDriver}
 * that meets this tells the user and exits.
 */
public final class QueueStopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String reason;

  /** Otherwise the stop was asked for. */
  final boolean isFault;

  QueueStopped(String reason, boolean isFault) {
    super(reason, null, false, false);
    this.reason = reason;
    this.isFault = isFault;
  }
}
