package gravogyro.queue;

import java.nio.ByteBuffer;

/**
 * A message from a team's leader to the dispatcher, about the model that it was given.
 *
 * @param waitedSeconds for that order
 * @param warnings those of the run, in one line
 * @param outcome may instead say why the model has to wait for a resume, as the queue then has to
 */
record Report(
    int leader,
    int number,
    double waitedSeconds,
    double workedSeconds,
    String warnings,
    Outcome outcome) {

  byte[] message() {
    Bytes out = new Bytes().putInt(leader).putInt(number);
    out.putDouble(waitedSeconds).putDouble(workedSeconds).putText(warnings);
    outcome.write(out);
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
        Outcome.read(in));
  }
}
