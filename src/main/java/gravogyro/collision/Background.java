package gravogyro.collision;

import gravogyro.orbit.Cluster;
import gravogyro.orbit.LocalTerms;
import gravogyro.parallel.Ranks;

/** The field stars of two-body relaxation. */
@FunctionalInterface
public interface Background {
  /** Their diffusion and friction, with the lnΛ of the unit of time. Collective. */
  LocalTerms in(Cluster cluster, Ranks ranks);
}
