package gravogyro.observe.sky;

/** The projections of the two sets of stars in a {@link Weighting}, which may be the same. */
public record Portrait(Projection density, Projection seen) {
  public static Portrait alike(Projection stars) {
    return new Portrait(stars, stars);
  }

  /** The projection that an observable is read from. */
  public Projection of(Observable observable) {
    return observable == Observable.SURFACE_DENSITY ? density : seen;
  }
}
