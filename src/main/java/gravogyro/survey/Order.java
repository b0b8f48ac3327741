package gravogyro.survey;

/**
 * A message from the dispatcher to a rank.
 *
 * @param number a model's, or to form teams the ranks per model
 * @param parameters in TOML, of a model to evolve
 */
record Order(Kind kind, int number, String parameters) {
  enum Kind {
    FORM_TEAMS,
    EVOLVE,
    /** Stop the present model at a checkpoint. */
    INTERRUPT,
    /** Remove a model's folder, now that its outcome is recorded. */
    DISCARD,
    EXIT
  }

  static Order to(Kind kind) {
    return to(kind, 0);
  }

  static Order to(Kind kind, int number) {
    return new Order(kind, number, "");
  }

  byte[] message() {
    return Bytes.of(
        out -> {
          out.writeUTF(kind.name());
          out.writeInt(number);
          Bytes.writeText(out, parameters);
        });
  }

  static Order in(byte[] message) {
    return Bytes.read(
        message, in -> new Order(Kind.valueOf(in.readUTF()), in.readInt(), Bytes.readText(in)));
  }
}
