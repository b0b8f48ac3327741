package gravogyro.observe.sky;

/** The kinds of quantity that change with the units. */
public enum Dimension {
  LENGTH("r_K"),
  MASS("M0"),
  SURFACE_DENSITY("M0/r_K^2"),
  VELOCITY("sqrt(G M0/r_K)"),

  /** A velocity across the line of sight, which a distance turns into an angular one. */
  PROPER_MOTION("sqrt(G M0/r_K)"),

  PURE_NUMBER("1");

  final String modelSymbol;

  Dimension(String modelSymbol) {
    this.modelSymbol = modelSymbol;
  }
}
