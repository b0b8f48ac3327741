package gravogyro.queue;

import java.nio.ByteBuffer;

/**
 * A message from the dispatcher to a rank.
 *
 * @param number a model's, or to form teams the ranks per model
 * @param parameters in TOML, of a model to evolve
 */
record Order(Action kind, int number, String parameters) {
  enum Action {
    FORM_TEAMS,
    EVOLVE,
    /** Stop the present model at a checkpoint. */
    INTERRUPT,
    /** Remove a model's folder, now that its outcome is recorded. */
    DISCARD,
    EXIT
  }

  static Order to(Action kind) {
    return new Order(kind, 0, "");
  }

  byte[] message() {
    return new Bytes().putText(kind.name()).putInt(number).putText(parameters).array();
  }

  static Order in(byte[] message) {
    ByteBuffer in = ByteBuffer.wrap(message);
    return new Order(Action.valueOf(Bytes.getText(in)), in.getInt(), Bytes.getText(in));
  }
}
