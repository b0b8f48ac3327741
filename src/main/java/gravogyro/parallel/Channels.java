package gravogyro.parallel;

/** One rank's connections to the others: collectives over all or a team, and single messages. */
public record Channels(Communicator world, Splitter splitter, Mailbox mailbox) {
  /** Divides the ranks into teams that compute independently. */
  @FunctionalInterface
  public interface Splitter {
    /** Collective. Each rank names its own team, of {@code size} ranks from {@code first} on. */
    Communicator team(int first, int size);
  }

  static Channels alone() {
    return new Channels(
        Communicator.ALONE, (first, size) -> Communicator.ALONE, new LocalMailbox());
  }
}
