package gravogyro.evolution;

import gravogyro.collision.Binaries;
import gravogyro.collision.CoulombLogarithm;
import gravogyro.collision.DiscLimiter;
import gravogyro.collision.Scattering;
import gravogyro.model.InitialModel;
import gravogyro.orbit.Resolution;
import gravogyro.stars.Stars;
import gravogyro.tide.Tide;

/** Everything that decides a cluster's evolution. */
public record Setup(
    InitialModel model,
    Stars stars,
    Size size,
    Tide tide,
    Scattering scattering,
    CoulombLogarithm coulombLogarithm,
    Binaries binaries,
    Resolution resolution,
    DiscLimiter limiter,
    boolean keepPositive,
    Stepping stepping) {}
