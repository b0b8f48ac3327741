package gravogyro.orbit.threeintegral;

import static gravogyro.orbit.threeintegral.ThreeIntegralAverager.FIRST_RATE;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.FluxAverager;
import gravogyro.parallel.ReceiveBuffer;
import java.util.Arrays;

/**
 * The {@link Flux} of f(E,Jz,I3) at any level, from the averages at the {@link KeyLevels}. All rows
 * are interpolated with the same weights, and while they are still along E and the actions. So a
 * rotating Maxwellian's balance of friction and diffusion survives. An instance is scratch for one
 * thread.
 */
final class ThreeIntegralFlux implements FluxAverager {
  private final Cluster cluster;
  private final ThreeIntegralBasis basis;

  private final ReceiveBuffer keys;
  private final int row;
  private final double[] averages;
  private final double[] weights = new double[KeyLevels.STENCIL];

  ThreeIntegralFlux(Cluster cluster, ThreeIntegralBasis basis, int rates, ReceiveBuffer keys) {
    this.cluster = cluster;
    this.basis = basis;

    this.keys = keys;
    row = basis.paddedStations();
    averages = new double[(FIRST_RATE + rates) * row];
  }

  @Override
  public void store(int level, double weight, double[] out) {
    interpolate(level);
    for (int term = 0; term < FIRST_RATE; term++) {
      double factor =
          weight / ThreeIntegralAverager.inActions(term, cluster.grid().circularMomentum(level));
      for (int i = term * row; i < (term + 1) * row; i++) {
        out[i] = factor * averages[i];
      }
    }
    transform(level, out);
  }

  @Override
  public double potential(int station) {
    return averages[ThreeIntegralAverager.POTENTIAL * row + station];
  }

  @Override
  public double rate(int index, int station) {
    return averages[(FIRST_RATE + index) * row + station];
  }

  private void interpolate(int level) {
    int first = basis.keys().first(level);
    double[] shares = basis.keys().weights(level);
    double logarithm = 0;
    for (int i = 0; i < shares.length; i++) {
      logarithm += shares[i] * keys.values()[keys.origins()[first + i] + averages.length];
    }
    double position = cluster.basis().splines().levelPosition(level);
    double volume = position * position * StrictMath.exp(logarithm);
    for (int i = 0; i < shares.length; i++) {
      weights[i] = volume * shares[i];
    }
    Arrays.fill(averages, 0);
    int stride = averages.length + Simd.BLOCK;
    Dense.addRows(
        averages.length,
        weights.length,
        weights,
        0,
        keys.values(),
        keys.origins()[first],
        stride,
        averages,
        0);
  }

  /** From the gradients of E and of Y at fixed E, to those of X and Y. */
  private void transform(int level, double[] flux) {
    double xByEnergy = cluster.grid().map().slope(cluster.grid().energy(level));
    double growth = cluster.grid().circularGrowth(level);
    for (int q = 0; q < basis.stations(); q++) {
      double yByEnergy = -basis.station(q) * growth;
      double partly = flux[Flux.XY * row + q];
      double ey = partly + yByEnergy * flux[Flux.XX * row + q];
      flux[Flux.YY * row + q] += yByEnergy * (partly + ey);
      flux[Flux.YJ * row + q] += yByEnergy * flux[Flux.XJ * row + q];
      flux[Flux.FRICTION_Y * row + q] += yByEnergy * flux[Flux.FRICTION_X * row + q];
      flux[Flux.DRIFT_Y * row + q] *= basis.station(q);
      flux[Flux.XY * row + q] = xByEnergy * ey;
      flux[Flux.XX * row + q] *= xByEnergy * xByEnergy;
      flux[Flux.XJ * row + q] *= xByEnergy;
      flux[Flux.FRICTION_X * row + q] *= xByEnergy;
    }
  }
}
