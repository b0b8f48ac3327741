package gravogyro.stars;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two populations with one mass function and one age. Each component of {@code each} becomes two
 * neighbours, the first population's and then the second's.
 *
 * @param fraction the second population's share of the initial mass
 */
public record TwoPopulations(Stars each, double fraction) implements Stars {
  @Override
  public int populations() {
    return 2;
  }

  @Override
  public double meanMass() {
    return each.meanMass();
  }

  @Override
  public Population atBirth() {
    return split(each.atBirth());
  }

  @Override
  public Population aged(Population past, double age, double escapeSpeed) {
    return evolve() ? split(each.aged(joined(past), age, escapeSpeed)) : past;
  }

  @Override
  public double firstDeath() {
    return each.firstDeath();
  }

  @Override
  public Kind kind(int component) {
    return each.kind(component / 2);
  }

  @Override
  public List<Component> components(Population population) {
    return each.components(joined(population)).stream()
        .flatMap(one -> Stream.of(one, one))
        .toList();
  }

  @Override
  public Optional<MassFunction> function() {
    return each.function();
  }

  private Population split(Population whole) {
    double[] masses = new double[2 * whole.size()];
    double[][] descent = new double[masses.length][2 * whole.descent()[0].length];
    for (int c = 0; c < masses.length; c++) {
      masses[c] = whole.masses()[c / 2];
      int own = Stars.populationIndex(c, 2);
      for (int bin = own; bin < descent[c].length; bin += 2) {
        descent[c][bin] = (own == 0 ? 1 - fraction : fraction) * whole.descent()[c / 2][bin / 2];
      }
    }
    return new Population(whole.age(), masses, descent);
  }

  private static Population joined(Population both) {
    double[][] parts = both.descent();
    double[] masses = new double[both.size() / 2];
    Arrays.setAll(masses, c -> both.masses()[2 * c]);
    double[][] descent = new double[masses.length][parts[0].length / 2];
    for (int c = 0; c < masses.length; c++) {
      for (int bin = 0; bin < descent[c].length; bin++) {
        descent[c][bin] = parts[2 * c][2 * bin] + parts[2 * c + 1][2 * bin + 1];
      }
    }
    return new Population(both.age(), masses, descent);
  }
}
