package gravogyro.plot.reports;

import gravogyro.numerics.Dense;
import gravogyro.observe.MeridionalSection;
import gravogyro.orbit.Moments;
import gravogyro.plot.drawing.Field;
import gravogyro.plot.drawing.Spread;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Stars at the places of a map through the rotation axis, which crowd towards the centre. */
record MeridionalCut(double[] rho, double[] z, List<Moments> moments) {
  private static final double HALF_MASS_RADII_SHOWN = 2.5;
  private static final double ASPECT = 0.75;
  private static final int PLACES = 81;

  /** Its lengths are those of the model times {@code unit}. */
  static MeridionalCut of(MeridionalSection section, double halfMassRadius, double unit) {
    double reach = HALF_MASS_RADII_SHOWN * halfMassRadius;
    double[] rho =
        Spread.of(
            PLACES, share -> reach * StrictMath.sinh(5 * (share - 0.5)) / StrictMath.sinh(2.5));
    double[] z = Dense.scaled(ASPECT, rho);
    List<Moments> moments =
        IntStream.range(0, PLACES * PLACES)
            .mapToObj(k -> section.at(rho[k / PLACES], z[k % PLACES]))
            .toList();
    return new MeridionalCut(Dense.scaled(unit, rho), Dense.scaled(unit, z), moments);
  }

  Field field(ToDoubleFunction<Moments> value) {
    return new Field(rho, z, moments.stream().mapToDouble(value).toArray());
  }
}
