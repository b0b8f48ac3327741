package gravogyro.stars;

import java.util.Arrays;

/** The models of supernovae, which set the remnants of massive stars. */
public enum Supernovae {
  DELAYED("delayed", 150),
  RAPID("rapid", 150),

  /** The first release's: delayed ones from a coarse table, and none by electron capture. */
  COARSE("coarse", 100);

  private final String key;
  private final double heaviest;

  Supernovae(String key, double heaviest) {
    this.key = key;
    this.heaviest = heaviest;
  }

  public static Supernovae named(String key) {
    return Arrays.stream(values()).filter(one -> one.key.equals(key)).findFirst().orElseThrow();
  }

  /** The mass at which its tables end, in M☉. */
  public double heaviest() {
    return heaviest;
  }
}
