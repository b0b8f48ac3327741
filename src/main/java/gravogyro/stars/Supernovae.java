package gravogyro.stars;

/** The models of supernovae by Fryer et al. (2012), which set the remnants of massive stars. */
public enum Supernovae {
  DELAYED,
  RAPID;

  /** The mass at which their tables end, in M☉. */
  public static final double HEAVIEST = 150;
}
