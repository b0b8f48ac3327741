package gravogyro.orbit;

/** Averages local terms over the orbits of one level at a time. It is scratch for one thread. */
public interface FluxAverager {
  /**
   * Stores the level's {@link Flux} but for its escape, times a weight, as [row][padded station].
   */
  void store(int level, double weight, double[] out);

  /** The average of the potential at that level, without the weight. */
  double potential(int station);

  /** The same for one of the rates. */
  double rate(int index, int station);
}
