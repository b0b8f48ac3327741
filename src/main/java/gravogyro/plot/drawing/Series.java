package gravogyro.plot.drawing;

/**
 * One curve or set of points. A value that an axis cannot show leaves a gap.
 *
 * @param name plain text, for the legend and the CSV file
 * @param family series of one family share a colour, and the first of them stands in the legend
 * @param black whether it is a guide, which takes no colour from the palette
 */
public record Series(String name, String family, Mark mark, boolean black, double[] x, double[] y) {
  /** How a series is drawn. */
  public enum Mark {
    LINE,
    DASHES,
    DOTS,
    JOINED_POINTS,
    POINTS,
    TRIANGLES
  }

  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException("the series " + name + " has arrays of unequal length");
    }
  }

  public static Series of(String name, double[] x, double[] y) {
    return new Series(name, name, Mark.LINE, false, x, y);
  }

  public Series as(Mark other) {
    return new Series(name, family, other, black, x, y);
  }

  public Series inBlack() {
    return new Series(name, family, mark, true, x, y);
  }

  /** In the colour of {@code leader}, and without an entry of its own in the legend. */
  public Series following(Series leader) {
    return new Series(name, leader.family, mark, leader.black, x, y);
  }
}
