package gravogyro.measured.units;

/** What messages call the options of a table, which depends on where the user gives them. */
public enum Naming {
  /** The command line of {@code project}. */
  FLAGS,

  /** A fit file. */
  KEYS;

  public String of(String key) {
    return this == FLAGS ? "--" + key.replace('_', '-') : "the key " + key;
  }

  public String inclination(String degrees) {
    return (this == FLAGS ? "--inclination " : "view.inclination = ") + degrees;
  }

  /** What a unit lacks. A fit always has a mass and a radius. */
  String scale(boolean hasSize, boolean angular) {
    String flags = (hasSize ? "" : " --mass --half-mass-radius") + (angular ? " --distance" : "");
    return this == FLAGS ? "the physical scale:" + flags : "view.distance_kpc";
  }
}
