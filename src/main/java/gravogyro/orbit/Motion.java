package gravogyro.orbit;

import gravogyro.gravity.Ray;
import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.energy.EnergyMap;
import java.util.Collections;
import java.util.List;

/**
 * How the potential, and the (X,Y) grid with it, change in time. Stars gain energy at the rate
 * ⟨∂φ/∂t⟩ and keep Jz, which is what conserves f(q,Jz).
 *
 * @param potentialRates ∂φ/∂t along each ray of the orbit averages, and last along the equator
 * @param focusRates how Δ² of the {@link ThirdIntegral} changes at each level
 */
public record Motion(
    List<QuinticTable> potentialRates,
    EnergyMap.Anchors anchorRates,
    double[] focusRates,
    boolean isStill)
    implements LocalTerms {

  public Motion(
      List<QuinticTable> potentialRates, EnergyMap.Anchors anchorRates, double[] focusRates) {
    this(potentialRates, anchorRates, focusRates, false);
  }

  /** A potential that does not change. */
  public static Motion still(Cluster cluster) {
    QuinticTable zero = Ray.tabulate(new double[cluster.potential().grid().radial().size()]);
    return new Motion(
        Collections.nCopies(cluster.rays().size() + 1, zero),
        new EnergyMap.Anchors(0, 0, 0),
        new double[cluster.basis().splines().levels()],
        true);
  }

  @Override
  public void addTo(OrbitPoints points) {
    points.add(OrbitPoints.POTENTIAL_RATE, potentialRates.get(points.ray()), 0, 1);
  }

  public double equatorialRate(double position) {
    return potentialRates.get(potentialRates.size() - 1).value(0, position);
  }
}
