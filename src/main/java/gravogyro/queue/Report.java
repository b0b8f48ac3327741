package gravogyro.queue;

import java.nio.ByteBuffer;

/**
 * A message from a team's leader to the dispatcher, about the model that it was given.
 *
 * @param waitedSeconds for that order
 * @param warnings those of the run, in one line
 */
record Report(
    int leader,
    int number,
    double waitedSeconds,
    double workedSeconds,
    String warnings,
    Fate result) {
  /** The model's outcome, or why it has to wait for a resume, as the queue then has to. */
  sealed interface Fate permits Outcome, QueueStopped {}

  private static final byte OUTCOME = 1;
  private static final byte STOPPED = 0;

  byte[] message() {
    Bytes out = new Bytes().putInt(leader).putInt(number);
    out.putDouble(waitedSeconds).putDouble(workedSeconds).putText(warnings);
    if (result instanceof Outcome outcome) {
      outcome.write(out.put(OUTCOME));
    } else if (result instanceof QueueStopped stop) {
      out.put(STOPPED).putText(stop.reason()).putInt(stop.exitCode());
    }
    return out.array();
  }

  static Report in(byte[] message) {
    ByteBuffer in = ByteBuffer.wrap(message);
    return new Report(
        in.getInt(),
        in.getInt(),
        in.getDouble(),
        in.getDouble(),
        Bytes.getText(in),
        in.get() == OUTCOME ? Outcome.read(in) : new QueueStopped(Bytes.getText(in), in.getInt()));
  }
}
