package gravogyro.observe.nbody;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Point masses that turn about the z axis.
 *
 * @param components each star's mass component, from 0; or {@link #HOLE}
 * @param positions as [axis][star], and so are the velocities
 */
public record Particles(
    int[] components, double[] masses, double[][] positions, double[][] velocities) {
  /** Stands for the component of a central black hole. */
  static final int HOLE = -1;

  private static final List<String> AXES = List.of("x", "y", "z");

  public int count() {
    return masses.length;
  }

  /** Mass, x, y, z, vx, vy and vz. */
  public List<Quantity> columns(StarUnits units) {
    List<Quantity> columns = new ArrayList<>();
    columns.add(column(units.mass(), "mass", "the star's mass", masses));
    for (int axis = 0; axis < AXES.size(); axis++) {
      columns.add(column(units.length(), AXES.get(axis), "position", positions[axis]));
    }
    for (int axis = 0; axis < AXES.size(); axis++) {
      columns.add(column(units.velocity(), "v" + AXES.get(axis), "velocity", velocities[axis]));
    }
    return columns;
  }

  /** A column that gives each star a property of its component, and a black hole its own. */
  public Quantity label(
      String name, String description, IntToDoubleFunction ofComponent, double ofHole) {
    return Quantity.vector(
        name,
        "1",
        description,
        each(i -> components[i] == HOLE ? ofHole : ofComponent.applyAsDouble(components[i])));
  }

  /** These stars, and after them a black hole at rest at the origin. */
  Particles withHole(double mass) {
    UnaryOperator<double[][]> longer =
        vectors ->
            Arrays.stream(vectors)
                .map(values -> Arrays.copyOf(values, count() + 1))
                .toArray(double[][]::new);
    Particles all =
        new Particles(
            Arrays.copyOf(components, count() + 1),
            Arrays.copyOf(masses, count() + 1),
            longer.apply(positions),
            longer.apply(velocities));
    all.components[count()] = HOLE;
    all.masses[count()] = mass;
    return all;
  }

  /** A value for each star, from its index. */
  double[] each(IntToDoubleFunction ofStar) {
    return IntStream.range(0, count()).mapToDouble(ofStar).toArray();
  }

  /** The share of the stars' mass that is in the stars of one component. */
  public double massShare(int component) {
    return massWeightedMean(star -> components[star] == component ? 1 : 0)
        / (1 - massWeightedMean(star -> components[star] == HOLE ? 1 : 0));
  }

  /** Moves the stars into their centre-of-mass frame. */
  void centre() {
    for (double[][] vectors : List.of(positions, velocities)) {
      for (double[] values : vectors) {
        double mean = massWeightedMean(i -> values[i]);
        Arrays.setAll(values, i -> values[i] - mean);
      }
    }
  }

  private double massWeightedMean(IntToDoubleFunction ofStar) {
    double sum = 0;
    for (int star = 0; star < count(); star++) {
      sum += masses[star] * ofStar.applyAsDouble(star);
    }
    return sum / Dense.sum(masses);
  }

  private Quantity column(Unit unit, String name, String description, double[] values) {
    return unit.quantity(name, description, new int[] {count()}, values);
  }
}
