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

  /** How far so many stars act as a gas, from 0 to 1. */
  private static double presence(double number) {
    double power = StrictMath.pow(Math.max(0, number) / FEW, 4);
    return power / (1 + power);
  }
}
