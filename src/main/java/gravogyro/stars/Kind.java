package gravogyro.stars;

/** What a component's stars are. Files hold the {@link #code}. */
public enum Kind {
  LIVING(0, "living stars"),
  WHITE_DWARF(1, "white dwarfs"),
  NEUTRON_STAR(2, "neutron stars"),
  BLACK_HOLE(3, "black holes");

  /** The codes, for the description of a dataset. */
  public static final String CODES = "0 living star, 1 white dwarf, 2 neutron star, 3 black hole";

  private final int code;
  private final String plural;

  Kind(int code, String plural) {
    this.code = code;
    this.plural = plural;
  }

  public int code() {
    return code;
  }

  public String plural() {
    return plural;
  }

  public static Kind of(double code) {
    for (Kind kind : values()) {
      if (kind.code == code) {
        return kind;
      }
    }
    throw new IllegalArgumentException("no kind of star has the code " + code);
  }
}
