package gravogyro.orbit.energy;

import gravogyro.gravity.PointMass;

/**
 * Where the energies lie on the grid. A <em>position</em> is the coordinate X counted in elements:
 * 0 at the bottom of the potential, and the number of elements at the boundary.
 */
public final class EnergyMap {
  /**
   * The energies that fix the map, or their rates of change.
   *
   * @param central φ_c, of the stars alone
   * @param core ε0, the height above φ_c up to which X is nearly linear
   * @param well how much deeper a black hole makes the centre; or 0
   * @param knee the range of energies about φ_c in which orbits turn from the hole's to the stars'
   */
  public record Anchors(double central, double core, double boundary, double well, double knee) {
    public Anchors(double central, double core, double boundary) {
      this(central, core, boundary, 0, 0);
    }

    /** The knee is about G M/r at the radius that holds the hole's mass in stars. */
    public static Anchors of(
        double central, double core, double boundary, PointMass hole, double coreRadius) {
      double pull = hole.mass() / coreRadius;
      return new Anchors(
          central, core, boundary, -hole.potential(0), StrictMath.cbrt(pull * pull * core));
    }

    /** The least energy. */
    public double bottom() {
      return central - well;
    }

    public Anchors plus(double factor, Anchors other) {
      return new Anchors(
          central + factor * other.central,
          core + factor * other.core,
          boundary + factor * other.boundary,
          well + factor * other.well,
          knee + factor * other.knee);
    }
  }

  private final Anchors anchors;
  private final EnergyCoordinate x;
  private final int elements;
  private final double lowest;
  private final double perWidth;

  public EnergyMap(Anchors anchors, int elements) {
    this.anchors = anchors;
    this.elements = elements;
    x = anchors.well > 0 ? new CuspCoordinate(anchors) : new CoreCoordinate(anchors);
    lowest = coordinate(anchors.bottom());
    perWidth = elements / (coordinate(anchors.boundary) - lowest);
  }

  public Anchors anchors() {
    return anchors;
  }

  /** X. */
  public double coordinate(double energy) {
    return x.at(energy);
  }

  public double position(double energy) {
    return (coordinate(energy) - lowest) * perWidth;
  }

  public double energy(double position) {
    return x.energy(lowest + position / perWidth);
  }

  /** The change of position with energy. */
  public double slope(double energy) {
    return perWidth * x.slope(energy);
  }

  /** How fast the position of a fixed energy changes when the anchors move at the given rates. */
  public double drift(double energy, Anchors rates) {
    double bottom = x.rate(anchors.bottom(), rates.bottom(), rates);
    double top = x.rate(anchors.boundary, rates.boundary, rates);
    double own = x.rate(energy, 0, rates);
    return perWidth * (own - bottom - position(energy) / elements * (top - bottom));
  }
}
