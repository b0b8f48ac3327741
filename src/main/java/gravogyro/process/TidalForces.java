package gravogyro.process;

import gravogyro.collision.Terms;
import gravogyro.collision.Transport;
import gravogyro.orbit.Cluster;
import gravogyro.parallel.Ranks;
import gravogyro.tide.RocheLobe;
import gravogyro.tide.TidalRates;
import gravogyro.tide.response.TidalResponse;
import java.util.List;
import java.util.Optional;

/**
 * The escape, the heating and the torque that a tide causes below its boundary.
 *
 * @param timeUnit t0 in dynamical times
 * @param tilt of the cluster's spin against its orbit's, in radians; none averages over all
 */
public record TidalForces(
    RocheLobe lobe, TidalResponse response, double timeUnit, Optional<Double> tilt)
    implements ClusterProcess {
  /** The names of its budgets. */
  public static final String LOSS = "leak";

  public static final String HEAT = "shocks";

  @Override
  public Terms terms(Step step, Cluster cluster, Ranks ranks) {
    TidalRates.Scale scale =
        TidalRates.Scale.of(lobe, step.first(), cluster, step.time(), timeUnit);
    double age = lobe.age(step.first(), step.time());
    TidalRates rates =
        new TidalRates(response.rates(age, scale.depthOf(cluster), ranks), scale, tilt, lobe);
    return Terms.ofTransport(new Transport(LOSS, HEAT, rates));
  }

  @Override
  public List<String> budgets() {
    return List.of(LOSS, HEAT);
  }
}
