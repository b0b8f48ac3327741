package gravogyro.survey;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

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
    Result result) {
  /** The model's outcome, or why it has to wait for a resume, as the queue then has to. */
  sealed interface Result permits Outcome, QueueStopped {}

  byte[] message() {
    return Bytes.of(this::write);
  }

  static Report read(DataInputStream in) throws IOException {
    return new Report(
        in.readInt(),
        in.readInt(),
        in.readDouble(),
        in.readDouble(),
        Bytes.readText(in),
        in.readBoolean() ? Outcome.read(in) : new QueueStopped(Bytes.readText(in), in.readInt()));
  }

  private void write(DataOutputStream out) throws IOException {
    out.writeInt(leader);
    out.writeInt(number);
    out.writeDouble(waitedSeconds);
    out.writeDouble(workedSeconds);
    Bytes.writeText(out, warnings);
    out.writeBoolean(result instanceof Outcome);
    if (result instanceof Outcome outcome) {
      outcome.write(out);
    } else if (result instanceof QueueStopped stop) {
      Bytes.writeText(out, stop.reason());
      out.writeInt(stop.exitCode());
    }
  }
}
