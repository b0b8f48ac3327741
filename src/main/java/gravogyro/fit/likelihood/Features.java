package gravogyro.fit.likelihood;

import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Observed;
import gravogyro.measured.compare.Scene;
import gravogyro.numerics.Stencil;
import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.Scale;
import gravogyro.store.SavedCluster;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Reduces a model to one array, its feature vector, from which each table can be predicted at any
 * distance and inclination. It holds ln M(0), M/M(0), ln r_h and ln(edge/r_h), and then the
 * profiles as [table][inclination][radius], in units of M and r_h.
 *
 * <p>Feature vectors are made to be interpolated between models. So their radii stretch to put
 * every model's edge on the last node, and they hold what falls to zero there about linearly: ∛Σ,
 * σ² and the mean velocities.
 */
public record Features(List<Dataset> tables, Inclinations inclinations) {
  private static final int INITIAL_MASS = 0;
  private static final int MASS_LEFT = 1;
  private static final int RADIUS = 2;
  private static final int EDGE = 3;
  private static final int PROFILES = 4;
  private static final int NODES = 64;
  private static final int STENCIL = 4;

  public double[] of(SavedCluster saved) {
    Census census = saved.census();
    Scale scale = saved.scale().orElseThrow();
    double radius = census.structure().halfMassRadius();
    double edge = census.structure().outerRadius() / radius;
    double[] features = new double[start(tables.size(), 0)];
    features[INITIAL_MASS] = StrictMath.log(scale.solarMasses());
    features[MASS_LEFT] = census.mass();
    features[RADIUS] = StrictMath.log(scale.parsecs() * radius);
    features[EDGE] = StrictMath.log(edge);
    Map<Observed, List<Scene>> scenes = new HashMap<>();
    for (int table = 0; table < tables.size(); table++) {
      Dataset data = tables.get(table);
      List<Scene> inclined =
          scenes.computeIfAbsent(data.stars(), stars -> inclined(stars.scene(saved, 0)));
      for (int node = 0; node < inclinations.count(); node++) {
        for (int i = 0; i < NODES; i++) {
          double at = radius * unstretched(stretched(edge) * i / (NODES - 1));
          double value = inclined.get(node).value(data.quantity(), data.track(), at);
          features[start(table, node) + i] = stored(data.quantity(), value, census);
        }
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
        features[MASS_LEFT] * solarMasses.orElseGet(() -> StrictMath.exp(features[INITIAL_MASS])),
        parsecs.orElseGet(() -> StrictMath.exp(features[RADIUS])));
  }

  /** A table's quantity at these radii, which like it are in the features' units. */
  double[] profile(double[] features, int table, double cosine, double[] radii) {
    MeasuredQuantity quantity = tables.get(table).quantity();
    double[] weights = inclinations.weights(quantity, cosine);
    double[] nodes = new double[NODES];
    for (int node = 0; node < weights.length; node++) {
      int start = start(table, node);
      for (int i = 0; i < NODES; i++) {
        nodes[i] += weights[node] * features[start + i];
      }
    }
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

  private int start(int table, int inclination) {
    return PROFILES + (table * inclinations.count() + inclination) * NODES;
  }

  private List<Scene> inclined(Scene scene) {
    return IntStream.range(0, inclinations.count())
        .mapToObj(node -> scene.inclinedBy(inclinations.degrees(node)))
        .toList();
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
    if (quantity.isPureNumber()) {
      return value;
    } else if (quantity.isDensity()) {
      return StrictMath.cbrt(value * radius * radius / census.mass());
    }
    double speed = value * Math.sqrt(radius / census.mass());
    return quantity.isDispersion() ? speed * speed : speed;
  }

  private static double restored(MeasuredQuantity quantity, double stored) {
    if (quantity.isDensity()) {
      return Math.max(0, stored * stored * stored);
    }
    return quantity.isDispersion() ? Math.sqrt(Math.max(0, stored)) : stored;
  }
}
