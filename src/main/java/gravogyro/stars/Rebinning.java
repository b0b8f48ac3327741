package gravogyro.stars;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves evolving stars from other components into those of {@link Stars}, and keeps their total
 * mass at every place and velocity. A bin of living stars is shared among those that it overlaps.
 * Remnants keep their masses, and their rank among the components of their kind.
 */
public final class Rebinning {
  private final Population old;
  private final Population now;

  /** The share of each old component that goes to each new one, as [old][new]. */
  private final double[][] shares;

  /** Takes the old bins of birth, and the {@link Kind} codes of all old components. */
  public Rebinning(Stars stars, List<MassRange> bins, double[] kinds, Population old) {
    this.old = old;
    Population aged = old.age() > 0 ? stars.aged(stars.atBirth(), old.age(), 0) : stars.atBirth();
    int living = aged.descent()[0].length;
    List<Component> components = stars.components(aged);
    double[] masses = aged.masses().clone();
    double[][] descent = aged.descent().clone();
    Arrays.setAll(descent, c -> c < living ? descent[c] : new double[living]);
    shares = new double[old.size()][aged.size()];
    for (int from = 0; from < living; from++) {
      for (int to : aged.present()) {
        if (to < living && stars.population(to) == stars.population(from)) {
          MassRange both = components.get(to).births().within(bins.get(from / stars.populations()));
          shares[from][to] = stars.function().orElseThrow().mass(both);
        }
      }
      shares[from] =
          Dense.scaled(1 / Math.max(Double.MIN_NORMAL, Dense.sum(shares[from])), shares[from]);
    }
    for (int from = living; from < old.size(); from++) {
      int to = heir(stars, kinds, from, aged.size());
      shares[from][to] = 1;
      double before = Dense.sum(descent[to]);
      double mass = Dense.sum(old.descent()[from]);
      if (mass > 0) {
        masses[to] = (before + mass) / (before / masses[to] + mass / old.masses()[from]);
        // Only later changes of a remnant's descent matter, so any bin of its population will do.
        descent[to][stars.population(to) - 1] += mass;
      }
    }
    now = new Population(old.age(), masses, descent);
  }

  public Population population() {
    return now;
  }

  /** Takes equally many amounts for each component that is present, one after another. */
  public double[] ofPresent(double[] amounts) {
    return moved(amounts, old.present(), now.present());
  }

  /** The same for all components. */
  public double[] ofAll(double[] amounts) {
    return moved(
        amounts,
        IntStream.range(0, old.size()).toArray(),
        IntStream.range(0, now.size()).toArray());
  }

  private double[] moved(double[] amounts, int[] from, int[] to) {
    double[][] before = Quantity.split(amounts, from.length);
    double[][] after = new double[to.length][before[0].length];
    for (int i = 0; i < from.length; i++) {
      for (int j = 0; j < to.length; j++) {
        Dense.addScaled(shares[from[i]][to[j]], before[i], after[j]);
      }
    }
    return Arrays.stream(after).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Where there are fewer of its kind now, the heaviest component that is not of a later kind. */
  private static int heir(Stars stars, double[] kinds, int from, int size) {
    long rank =
        IntStream.range(0, from).filter(c -> kinds[c] == kinds[from]).count() / stars.populations();
    int[] upToKind =
        IntStream.range(0, size)
            .filter(
                c ->
                    stars.population(c) == stars.population(from)
                        && stars.kind(c).code() <= kinds[from])
            .toArray();
    return Arrays.stream(upToKind)
        .filter(c -> stars.kind(c).code() == kinds[from])
        .skip(rank)
        .findFirst()
        .orElse(upToKind[upToKind.length - 1]);
  }
}
