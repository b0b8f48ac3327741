package gravogyro.measured.formats;

/**
 * What a file says of a column. Each part may be empty.
 *
 * @param label its name, perhaps with a unit as in "R (pc)" or "r_pc"
 * @param unit the unit, if the format has a place of its own for that
 */
public record Heading(String label, String unit, String description) {
  public static final Heading NONE = new Heading("", "", "");

  public Heading {
    label = cut(label);
    unit = unit.matches("[\\s-]*+") ? "" : cut(unit);
    description = cut(description);
  }

  /** The label without what it has in brackets. */
  public String name() {
    return label.replaceFirst("(?s)[(\\[].*", "").strip();
  }

  private static String cut(String text) {
    int longest = 300;
    return text.substring(0, Math.min(text.length(), longest)).strip();
  }
}
