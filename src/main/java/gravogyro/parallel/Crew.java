package gravogyro.parallel;

/** One rank's ways to reach the others of its launch. */
public record Crew(Communicator world, Splitter splitter, Post post) {
  /** Divides the ranks into teams that compute apart. */
  @FunctionalInterface
  public interface Splitter {
    /** Collective. Each rank names its own team, of {@code size} ranks from {@code first} on. */
    Communicator team(int first, int size);
  }

  static Crew alone() {
    return new Crew(Communicator.ALONE, (first, size) -> Communicator.ALONE, new Pigeonholes());
  }
}
