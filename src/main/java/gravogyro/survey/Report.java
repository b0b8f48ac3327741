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
    int leader, double waitedSeconds, double workedSeconds, String warnings, Result result) {
  sealed interface Result {}

  record Ended(Outcome outcome) implements Result {}

  /** The model has to wait for a resume, and so has the queue. */
  record Unfinished(QueueStopped stop) implements Result {}

  byte[] message() {
    return Bytes.of(
        out -> {
          out.writeInt(leader);
          out.writeDouble(waitedSeconds);
          out.writeDouble(workedSeconds);
          Bytes.writeText(out, warnings);
          writeResult(out);
        });
  }

  static Report in(byte[] message) {
    return Bytes.read(
        message,
        in ->
            new Report(
                in.readInt(),
                in.readDouble(),
                in.readDouble(),
                Bytes.readText(in),
                readResult(in)));
  }

  private void writeResult(DataOutputStream out) throws IOException {
    out.writeBoolean(result instanceof Ended);
    if (result instanceof Ended ended) {
      ended.outcome().write(out);
    } else if (result instanceof Unfinished unfinished) {
      Bytes.writeText(out, unfinished.stop().reason());
      out.writeInt(unfinished.stop().exitCode());
    }
  }

  private static Result readResult(DataInputStream in) throws IOException {
    return in.readBoolean()
        ? new Ended(Outcome.read(in))
        : new Unfinished(new QueueStopped(Bytes.readText(in), in.readInt()));
  }
}
