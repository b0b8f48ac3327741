package gravogyro.tide;

import gravogyro.gravity.Ray;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.OrbitRates;
import gravogyro.tide.response.Cell;
import gravogyro.tide.response.RateTable;
import gravogyro.tide.response.TidalResponse;
import java.util.Arrays;
import java.util.Optional;

/**
 * The measured rates, as they act on f. They depend on K = E − Ω·J, but f knows only the part of
 * Ω·J that lies along its own axis. The rates are averaged over the hidden rest, h.
 *
 * <p>That average makes a star forget h all the time, and so diffuse in E. But the tide alone only
 * moves it to and fro at fixed K, and it takes encounters to make that last. So h is scaled by η,
 * with η² = D/(D + D_h), where D is the encounters' diffusion in E and D_h that of h. Then a
 * cluster with ever more stars lives ever longer on a circular orbit, as it must.
 *
 * <p>An instance is scratch for one thread.
 */
public final class TidalRates implements OrbitRates {
  /**
   * The units of the test orbits, in those of the cluster.
   *
   * @param radius the Jacobi radius of all mass on the grid
   * @param energy G M/r_J
   * @param frequency √(G M/r_J³), per unit of t0
   */
  public record Scale(double radius, double energy, double frequency) {
    public static Scale of(
        RocheLobe lobe, Cluster first, Cluster now, double time, double timeUnit) {
      double energy = -lobe.jacobiRadii() * now.grid().boundary();
      double pull = lobe.pull(first, time);
      return new Scale(Math.sqrt(energy / pull), energy, timeUnit * Math.sqrt(pull));
    }

    public double depthOf(Cluster cluster) {
      return JacobiSphere.mean(cluster, TidalResponse.PROBE * radius, Ray::potential) / energy;
    }
  }

  /** Chebyshev's rules of equal weights, for a cosine on a sphere and around a cone. */
  private static final double[] SPHERE = {-0.794654, -0.187592, 0.187592, 0.794654};

  private static final double[] CONE = {-Math.sqrt(0.75), 0, Math.sqrt(0.75)};
  private static final double[] ALIGNED = {0};

  private final RateTable table;
  private final Scale scale;
  private final Optional<Double> tilt;
  private final RocheLobe lobe;

  /** The cosine of the tilt, which is 0 on average, and the share of Ω² that is hidden. */
  private final double along;

  private final double hidden;
  private final double[] nodes;
  private final Cell cell = new Cell();
  private final double[] read = new double[RateTable.RATES];
  private final double[] mean = new double[RateTable.RATES];

  /** Takes the tilt of the spin against Ω in radians, or none for all directions alike. */
  public TidalRates(RateTable table, Scale scale, Optional<Double> tilt, RocheLobe lobe) {
    this.table = table;
    this.scale = scale;
    this.tilt = tilt;
    this.lobe = lobe;
    along = tilt.map(StrictMath::cos).orElse(0.0);
    hidden = 1 - along * along;
    nodes = tilt.isEmpty() ? SPHERE : hidden == 0 ? ALIGNED : CONE;
  }

  @Override
  public OrbitRates forWorker() {
    return new TidalRates(table, scale, tilt, lobe);
  }

  @Override
  public void store(Level level, double circularity, double[] cosines, double[] out) {
    double rate = scale.frequency / nodes.length;
    double energy = scale.energy;
    double momentum = level.circular();
    double lever = table.pattern() * momentum / (scale.radius * Math.sqrt(energy));
    double scattering = level.scattering() / (scale.frequency * energy * energy);
    double haste = lobe.haste(scattering);
    double share = 1;
    for (int k = 0, at = 0; k < cosines.length; k++, at += COUNT) {
      if (k == 0 || tilt.isPresent()) {
        share = lasting(level.energy() / energy, scattering, lever, circularity, cosines[k]);
        average(level.energy() / energy, lever, circularity, cosines[k], share, haste);
      }
      // What the table does not know, the turning of the line of nodes, is like all other tilting.
      double turning = hidden * (1 - cosines[k] * cosines[k]) * mean[RateTable.ACROSS];
      double byTurning = lever * along * (1 - share);
      out[at + ESCAPE] = lobe.leaks() ? rate * haste * mean[ESCAPE] : 0;
      out[at + EE] = rate * energy * energy * (mean[EE] + byTurning * byTurning * turning);
      out[at + EJ] = rate * energy * momentum * mean[EJ];
      out[at + ET] = rate * energy * momentum * (along * mean[ET] + byTurning * turning);
      out[at + JJ] = rate * momentum * momentum * mean[JJ];
      out[at + JT] = rate * momentum * momentum * along * mean[JT];
      out[at + TT] = rate * momentum * momentum * (along * along * mean[TT] + turning);
    }
  }

  /** η. */
  private double lasting(
      double energy, double scattering, double lever, double circularity, double cosine) {
    if (hidden == 0) {
      return 1;
    }
    double known = along * cosine;
    cell.moveTo(energy - lever * circularity * known, circularity, known);
    table.readSimd(cell, read);
    double ofTide = hidden * lever * lever * (2 * read[RateTable.ACROSS] + read[RateTable.JJ]) / 3;
    return ofTide > 0 ? Math.sqrt(scattering / (scattering + ofTide)) : 1;
  }

  /** Sums the rates over h, with E in place of K. The lever is Ω J_c. */
  private void average(
      double energy, double lever, double circularity, double cosine, double eta, double haste) {
    Arrays.fill(mean, 0);
    double known = along * cosine;
    double spread = tilt.isEmpty() ? 1 : Math.sqrt(hidden * (1 - cosine * cosine));
    double byT = lever * (along * along + eta * hidden);
    for (double node : nodes) {
      double byJ = lever * (known + eta * spread * node);
      cell.moveTo(energy - byJ * circularity, circularity, known + spread * node);
      table.readSimd(cell, read);
      for (int rate = RateTable.JJ; rate < RateTable.RATES; rate++) {
        read[rate] *= haste;
        mean[rate] += read[rate];
      }
      double ek = read[RateTable.KK] + byJ * read[RateTable.KJ] + byT * read[RateTable.KT];
      double ej = read[RateTable.KJ] + byJ * read[RateTable.JJ] + byT * read[RateTable.JT];
      double et = read[RateTable.KT] + byJ * read[RateTable.JT] + byT * read[RateTable.TT];
      mean[ESCAPE] += read[RateTable.ESCAPE];
      mean[EE] += ek + byJ * ej + byT * et;
      mean[EJ] += ej;
      mean[ET] += et;
    }
  }
}
