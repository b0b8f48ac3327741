package gravogyro.observe.sky;

/**
 * The stars that a projection shows.
 *
 * @param density those that make up Σ, and so the masses and R_h
 * @param seen those whose velocities and flattening are measured
 */
public record Weighting(Tracer density, Tracer seen) {
  public static Weighting alike(Tracer stars) {
    return new Weighting(stars, stars);
  }

  /** One of two populations, counted from 1. */
  public Weighting ofPopulation(int population) {
    return new Weighting(
        new Tracer.OfPopulation(density, population), new Tracer.OfPopulation(seen, population));
  }

  /** Whether it is all the stars by their mass, which needs no remark. */
  public boolean isPlain() {
    return equals(alike(Tracer.Weight.MASS));
  }

  public String description() {
    return density.equals(seen)
        ? seen.description()
        : seen.description()
            + "; the surface density is of "
            + density.ofAnyPopulation().description();
  }
}
