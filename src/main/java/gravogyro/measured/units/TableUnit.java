package gravogyro.measured.units;

import gravogyro.config.InputException;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Unit;
import gravogyro.observe.sky.Units;
import java.util.List;
import java.util.Optional;

/**
 * A unit that a measured table is in.
 *
 * @param size in pc, arcsec, km/s or mas/yr; for the other kinds only ratios mean anything
 */
public record TableUnit(String symbol, UnitKind kind, double size) {
  /** What a unit measures. */
  public enum UnitKind {
    LENGTH,
    ANGLE,
    SPEED,
    ANGULAR_SPEED,
    STARS_PER_ANGLE_SQUARED,
    STARS_PER_LENGTH_SQUARED,

    /** Light or mass on an area. */
    INTENSITY,
    MAGNITUDE,

    /** The model's own unit of whatever is meant. */
    MODEL,

    /** That of a pure number, or of a density whose table names none. */
    UNSTATED,
    OTHER
  }

  public static final TableUnit MODEL = new TableUnit("model", UnitKind.MODEL, 1);
  static final TableUnit MAGNITUDES = new TableUnit("mag", UnitKind.MAGNITUDE, 1);
  public static final TableUnit UNSTATED = new TableUnit("1", UnitKind.UNSTATED, 1);

  /** The units that results are reported in; the first of a kind stands in for the unlisted. */
  private static final List<TableUnit> USUAL =
      List.of(
          new TableUnit("pc", UnitKind.LENGTH, 1),
          new TableUnit("kpc", UnitKind.LENGTH, 1000),
          new TableUnit("arcsec", UnitKind.ANGLE, 1),
          new TableUnit("arcmin", UnitKind.ANGLE, 60),
          new TableUnit("deg", UnitKind.ANGLE, 3600),
          new TableUnit("km/s", UnitKind.SPEED, 1),
          new TableUnit("m/s", UnitKind.SPEED, 0.001),
          new TableUnit("mas/yr", UnitKind.ANGULAR_SPEED, 1),
          new TableUnit("uas/yr", UnitKind.ANGULAR_SPEED, 0.001),
          MAGNITUDES);

  /** This unit under its usual name, or else the usual one of its kind. */
  public TableUnit reported() {
    return USUAL.stream()
        .filter(this::sameAs)
        .findFirst()
        .or(() -> USUAL.stream().filter(usual -> usual.kind == kind).findFirst())
        .orElse(this);
  }

  public boolean sameAs(TableUnit other) {
    return kind == other.kind && Math.abs(size / other.size - 1) < 1e-9;
  }

  /** What turns a number in this unit into one in another of the same kind. */
  public double factorTo(TableUnit other) {
    return sameAs(other) ? 1 : size / other.size;
  }

  boolean measuresAnything() {
    return kind != UnitKind.OTHER;
  }

  public boolean measures(Dimension dimension) {
    return switch (kind) {
      case LENGTH, ANGLE -> dimension == Dimension.LENGTH;
      case SPEED -> dimension == Dimension.VELOCITY || dimension == Dimension.PROPER_MOTION;
      case ANGULAR_SPEED -> dimension == Dimension.PROPER_MOTION;
      case STARS_PER_ANGLE_SQUARED, STARS_PER_LENGTH_SQUARED, INTENSITY, MAGNITUDE ->
          dimension == Dimension.SURFACE_DENSITY;
      case UNSTATED -> dimension == Dimension.SURFACE_DENSITY || dimension == Dimension.PURE_NUMBER;
      case MODEL -> true;
      case OTHER -> false;
    };
  }

  /**
   * This unit in terms of the model's; refused if the scale that it needs is missing. A density
   * needs none, since its normalisation is fitted.
   */
  public Unit resolve(Dimension dimension, Units units, Naming naming) {
    if (dimension == Dimension.SURFACE_DENSITY || dimension == Dimension.PURE_NUMBER) {
      return new Unit(symbol, "", 1);
    } else if (kind == UnitKind.MODEL) {
      return Units.MODEL.linear(dimension);
    }
    boolean angular = kind == UnitKind.ANGLE || kind == UnitKind.ANGULAR_SPEED;
    Optional<Unit> base =
        angular ? units.angular(dimension) : units.scale().map(known -> units.linear(dimension));
    String needed = naming.scale(units.scale().isPresent(), angular);
    return base.map(
            unit -> new Unit(symbol, "_" + symbol.replace('/', '_'), unit.perModelUnit() / size))
        .orElseThrow(
            () ->
                new InputException("the table is in %s, which needs %s".formatted(symbol, needed)));
  }
}
