package gravogyro.fit.likelihood;

import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Observed;
import gravogyro.measured.compare.Scene;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Stencil;
import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.Scale;
import gravogyro.store.History;
import gravogyro.store.SavedCluster;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reduces a model to one array, its feature vector, from which each table can be predicted at any
 * distance and inclination. It holds a few totals, and then the profiles in units of M and r_h: one
 * for each inclination, or for counts one for each mass. Tables of the same kind share theirs.
 *
 * <p>Feature vectors are made to be interpolated between models. So their radii stretch to put
 * every model's edge on the last node, and they hold what falls to zero there about linearly: ∛Σ,
 * σ² and the mean velocities.
 */
public final class Features {
  /** The black holes that stayed after their kicks, those that are left, and today's spin. */
  static final List<String> TOTALS =
      List.of("most_black_holes", "present_black_holes", FitPlan.PRESENT_SPIN);

  /** ln M(0), ln M/M(0), ln r_h and ln(edge/r_h). */
  private static final int INITIAL_MASS = 0;

  private static final int MASS_LEFT = 1;
  private static final int RADIUS = 2;
  private static final int EDGE = 3;

  /** The square roots of the most black holes, of those left, and of T_rot/T_kin. */
  private static final int HOLES_KEPT = 4;

  private static final int HOLES_LEFT = 5;
  private static final int SPIN = 6;
  private static final int PROFILES = 7;
  private static final int NODES = 64;
  private static final int STENCIL = 4;

  private final List<Dataset> tables;
  private final Inclinations inclinations;

  /** Where each table's profiles begin. */
  private final int[] starts;

  private final int length;

  Features(List<Dataset> tables, Inclinations inclinations) {
    this.tables = tables;
    this.inclinations = inclinations;
    starts = new int[tables.size()];
    Map<List<?>, Integer> known = new HashMap<>();
    int end = PROFILES;
    for (int i = 0; i < starts.length; i++) {
      Dataset table = tables.get(i);
      double[] masses = table.measured().counts().masses();
      List<?> kind =
          List.of(table.quantity(), table.stars(), table.track(), Arrays.toString(masses));
      starts[i] = known.getOrDefault(kind, end);
      if (known.putIfAbsent(kind, end) == null) {
        end += NODES * (table.isCounts() ? masses.length : inclinations.count());
      }
    }
    length = end;
  }

  public double[] of(SavedCluster saved, History history) {
    Census census = saved.census();
    Scale scale = saved.scale().orElseThrow();
    double radius = census.structure().halfMassRadius();
    double edge = census.structure().outerRadius() / radius;
    double[] features = new double[length];
    features[INITIAL_MASS] = StrictMath.log(scale.solarMasses());
    features[MASS_LEFT] = StrictMath.log(census.mass());
    features[RADIUS] = StrictMath.log(scale.parsecs() * radius);
    features[EDGE] = StrictMath.log(edge);
    double[] holes = history.has("black_holes") ? history.series("black_holes") : new double[1];
    features[HOLES_KEPT] = root(Arrays.stream(holes).max().orElseThrow());
    features[HOLES_LEFT] = root(holes[holes.length - 1]);
    features[SPIN] = root(history.last("rotational_energy_fraction"));
    double[] radii = new double[NODES];
    Arrays.setAll(radii, i -> radius * unstretched(stretched(edge) * i / (NODES - 1)));
    Map<Observed, List<Scene>> scenes = new HashMap<>();
    Set<Integer> filled = new HashSet<>();
    for (int table = 0; table < tables.size(); table++) {
      if (!filled.add(starts[table])) {
        continue;
      }
      Dataset data = tables.get(table);
      double[][] profiles =
          data.isCounts()
              ? data.stars()
                  .scene(saved, inclinations.typical())
                  .starsByMass(data.measured().counts().masses(), radii)
              : profiles(
                  data,
                  scenes.computeIfAbsent(data.stars(), stars -> inclined(stars.scene(saved, 0))),
                  radii);
      for (int i = 0; i < NODES * profiles.length; i++) {
        features[starts[table] + i] =
            stored(data.quantity(), profiles[i / NODES][i % NODES], census);
      }
    }
    return features;
  }

  /**
   * The present mass and half-mass radius, which are the units of the profiles. The initial mass
   * and the radius are the model's own, unless others are given.
   */
  static Scale size(double[] features, OptionalDouble solarMasses, OptionalDouble parsecs) {
    return new Scale(
        StrictMath.exp(features[MASS_LEFT])
            * solarMasses.orElseGet(() -> StrictMath.exp(features[INITIAL_MASS])),
        parsecs.orElseGet(() -> StrictMath.exp(features[RADIUS])));
  }

  /** One of the {@link #TOTALS}. */
  static double total(double[] features, String name) {
    double root = Math.max(0, features[HOLES_KEPT + TOTALS.indexOf(name)]);
    return root * root;
  }

  /** A table's quantity at these radii, which like it are in the features' units. */
  double[] profile(double[] features, int table, double cosine, double[] radii) {
    double[] weights = inclinations.weights(tables.get(table).quantity(), cosine);
    double[] nodes = new double[NODES];
    Dense.addRows(NODES, weights.length, weights, 0, features, starts[table], NODES, nodes, 0);
    return read(features, table, nodes, radii);
  }

  /** The same for dN/dm at one of the masses of a table of counts. */
  double[] starsOfMass(double[] features, int table, int node, double[] radii) {
    int start = starts[table] + node * NODES;
    return read(features, table, Arrays.copyOfRange(features, start, start + NODES), radii);
  }

  private double[] read(double[] features, int table, double[] nodes, double[] radii) {
    MeasuredQuantity quantity = tables.get(table).quantity();
    double perStretched = (NODES - 1) / stretched(StrictMath.exp(features[EDGE]));
    Stencil stencil = new Stencil(STENCIL);
    double[] values = new double[radii.length];
    for (int i = 0; i < radii.length; i++) {
      double position = perStretched * stretched(Math.abs(radii[i]));
      if (position < NODES - 1) {
        int first = stencil.place(position, 0, NODES - 1);
        double sum = 0;
        for (int k = 0; k < STENCIL; k++) {
          sum += stencil.weights()[k] * nodes[first + k];
        }
        values[i] = restored(quantity, radii[i] < 0 ? -sum : sum);
      }
    }
    return values;
  }

  private static double[][] profiles(Dataset data, List<Scene> scenes, double[] radii) {
    return scenes.stream()
        .map(
            scene ->
                Arrays.stream(radii)
                    .map(r -> scene.value(data.quantity(), data.track(), r))
                    .toArray())
        .toArray(double[][]::new);
  }

  private List<Scene> inclined(Scene scene) {
    return IntStream.range(0, inclinations.count())
        .mapToObj(node -> scene.inclinedBy(inclinations.degrees(node)))
        .toList();
  }

  private static double root(double value) {
    return Math.sqrt(Math.max(0, value));
  }

  private static boolean isPerArea(MeasuredQuantity quantity) {
    return quantity.isDensity() || quantity == MeasuredQuantity.STAR_COUNTS;
  }

  /** Nearly logarithmic around r_h, at the price of one square root. */
  private static double stretched(double radius) {
    return 1 - 1 / (1 + Math.sqrt(radius));
  }

  private static double unstretched(double stretched) {
    double root = stretched / (1 - stretched);
    return root * root;
  }

  private static double stored(MeasuredQuantity quantity, double value, Census census) {
    double radius = census.structure().halfMassRadius();
    if (isPerArea(quantity)) {
      return StrictMath.cbrt(value * radius * radius / census.mass());
    } else if (quantity.isPureNumber()) {
      return value;
    }
    double speed = value * Math.sqrt(radius / census.mass());
    return quantity.isDispersion() ? speed * speed : speed;
  }

  private static double restored(MeasuredQuantity quantity, double stored) {
    if (isPerArea(quantity)) {
      return Math.max(0, stored * stored * stored);
    }
    return quantity.isDispersion() ? Math.sqrt(Math.max(0, stored)) : stored;
  }
}
