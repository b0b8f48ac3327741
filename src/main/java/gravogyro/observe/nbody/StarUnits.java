package gravogyro.observe.nbody;

import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Unit;
import gravogyro.observe.sky.Units;

/** The units in which stars are written. */
public record StarUnits(Unit mass, Unit length, Unit velocity) {
  /** G = M = 1 and E = −1/4, where E is the model's energy and not that of one sample. */
  public static StarUnits henon(Census census) {
    double radius = census.virialRadius();
    return new StarUnits(
        new Unit("Henon mass", "", 1 / census.wholeMass()),
        new Unit("Henon length", "", 1 / radius),
        new Unit("Henon velocity", "", Math.sqrt(radius / census.wholeMass())));
  }

  public static StarUnits of(Units units) {
    return new StarUnits(
        units.linear(Dimension.MASS),
        units.linear(Dimension.LENGTH),
        units.linear(Dimension.VELOCITY));
  }
}
