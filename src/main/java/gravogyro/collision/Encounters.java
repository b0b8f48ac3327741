package gravogyro.collision;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.orbit.Sites;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The processes that act on the stars. A new process is one more {@link LocalTerms}. */
@FunctionalInterface
public interface Encounters {
  /** A collisionless cluster. */
  Encounters NONE = (cluster, ranks) -> List.of();

  /** The processes as they act in this cluster. */
  List<LocalTerms> in(Cluster cluster, Ranks ranks);

  /** Two-body relaxation, with the lnΛ of the unit of time. */
  static Encounters relaxation(Basis basis, Scattering scattering) {
    if (scattering instanceof Scattering.SelfConsistent series) {
      Rosenbluth rosenbluth = new Rosenbluth(basis, series.order());
      return (cluster, ranks) ->
          List.of(new SelfConsistentBackground(cluster, sites(cluster), rosenbluth, ranks));
    }
    return (cluster, ranks) -> List.of(new MaxwellianBackground(cluster, sites(cluster), ranks));
  }

  /** Heating by three-body binaries, raised everywhere alike as far as the thermostat asks. */
  static Encounters heating(double strength, Thermostat thermostat) {
    return strength == 0
        ? NONE
        : (cluster, ranks) ->
            List.of(new BinaryHeating(cluster, sites(cluster), strength, thermostat, ranks));
  }

  default Encounters and(Encounters others) {
    return (cluster, ranks) ->
        Stream.concat(in(cluster, ranks).stream(), others.in(cluster, ranks).stream()).toList();
  }

  /** Relaxation with lnΛ multiplied by a factor, which acts like that many more field stars. */
  default Encounters fasterBy(double factor) {
    return factor == 1
        ? this
        : (cluster, ranks) ->
            in(
                cluster.with(
                    Arrays.stream(cluster.f())
                        .map(f -> Dense.scaled(factor, f))
                        .toArray(double[][]::new)),
                ranks);
  }

  private static Sites sites(Cluster cluster) {
    return new Sites(cluster, cluster.rays());
  }
}
