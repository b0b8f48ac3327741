package gravogyro.process;

import gravogyro.numerics.Dense;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Keeps a cluster's last few heavy stars from acting as a gas. A fraction of a black hole would
 * sink to a point, and heat without end. So the stellar masses are capped, smoothly, at that of the
 * third heaviest star. With the components in order of mass, and N_c stars in component c and
 * above, they scatter, sink and heat as if
 *
 * <pre>  m′_c = m′_(c−1) + (m_c − m_(c−1)) N_c⁴/(N_c⁴ + 3⁴).</pre>
 *
 * @param stars the initial number
 */
public record Discreteness(double stars) implements ClusterProcess {
  /** It takes three to make a binary. */
  private static final double FEW = 3;

  /** The change of ln(m′/m) in the core that counts as much as a unit change of ln ρ_c. */
  private static final double CAPPING = 0.2;

  @Override
  public double[] dynamicalMasses(double[] numbers, double[] masses) {
    int[] rising =
        IntStream.range(0, masses.length)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> masses[c]))
            .mapToInt(c -> c)
            .toArray();
    double[] capped = masses.clone();
    double heavier = Dense.sum(numbers);
    for (int i = 1; i < rising.length; i++) {
      int lighter = rising[i - 1];
      heavier -= numbers[lighter];
      capped[rising[i]] =
          capped[lighter] + (masses[rising[i]] - masses[lighter]) * presence(stars * heavier);
    }
    return capped;
  }

  /** Each step takes m′ from the one before, so it must change slowly in the core. */
  @Override
  public double change(ClusterState before, ClusterState after) {
    double[] earlier = shares(before);
    double[] later = shares(after);
    double[] densities = before.centralDensities();
    double change = 0;
    for (int c = 0; c < densities.length; c++) {
      int place = before.population().present()[c];
      if (later[place] > 0) {
        change +=
            Math.max(0, densities[c]) * Math.abs(StrictMath.log(later[place] / earlier[place]));
      }
    }
    return change / (CAPPING * before.centralDensity());
  }

  /** m′/m of all components, or 0 for those that are not present. */
  private double[] shares(ClusterState state) {
    double[] shares = dynamicalMasses(state.numbers(), state.cluster().masses());
    Dense.divide(shares, state.cluster().masses());
    return state.population().forAll(shares);
  }

  /** How far so many stars act as a gas, from 0 to 1. */
  private static double presence(double number) {
    double power = StrictMath.pow(Math.max(0, number) / FEW, 4);
    return power / (1 + power);
  }
}
