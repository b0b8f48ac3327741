package gravogyro.survey;

/**
 * A letter from the desk to a rank.
 *
 * @param number a model's, or for a muster the ranks per model
 * @param parameters in TOML, of a model to evolve
 */
record Order(Kind kind, int number, String parameters) {
  enum Kind {
    /** Form teams. */
    MUSTER,
    EVOLVE,
    /** Stop the present model at a checkpoint. */
    RECALL,
    /** Remove a model's folder, now that its outcome is recorded. */
    DISCARD,
    DISMISS
  }

  static Order to(Kind kind) {
    return to(kind, 0);
  }

  static Order to(Kind kind, int number) {
    return new Order(kind, number, "");
  }

  byte[] letter() {
    return Bytes.of(
        out -> {
          out.writeUTF(kind.name());
          out.writeInt(number);
          Bytes.writeText(out, parameters);
        });
  }

  static Order in(byte[] letter) {
    return Bytes.read(
        letter, in -> new Order(Kind.valueOf(in.readUTF()), in.readInt(), Bytes.readText(in)));
  }
}
