package gravogyro.orbit;

/**
 * Escape and diffusion that are known for whole orbits, and so need no averaging. The diffusion is
 * in E, in J, and in t = ΔJz − (Jz/J) ΔJ, which tilts an orbit. Its flux is −D ∇f, without
 * friction.
 */
public interface OrbitRates {
  /** The share of the stars that leaves per unit of time. */
  int ESCAPE = 0;

  int EE = 1;
  int EJ = 2;
  int ET = 3;
  int JJ = 4;
  int JT = 5;
  int TT = 6;
  int COUNT = 7;

  /**
   * The orbits of one energy.
   *
   * @param circular J of the circular one
   * @param scattering their mean diffusion in energy by encounters
   */
  record Level(double energy, double circular, double scattering) {}

  /** The same with one thread's own scratch. */
  OrbitRates forWorker();

  /** Stores the rates of the orbits with one J/J_circular and each Jz/J, as [cosine][rate]. */
  void store(Level level, double circularity, double[] cosines, double[] out);
}
