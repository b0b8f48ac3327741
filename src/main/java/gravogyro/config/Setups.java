package gravogyro.config;

import gravogyro.collision.Scattering;
import gravogyro.evolution.Setup;
import gravogyro.evolution.Size;
import gravogyro.evolution.Stepping;
import gravogyro.galaxy.TidalHistory;
import gravogyro.orbit.Resolution;
import gravogyro.process.Binaries;
import gravogyro.process.ClusterProcess;
import gravogyro.process.ColdCore;
import gravogyro.process.CoulombLogarithm;
import gravogyro.process.DiscLimiter;
import gravogyro.process.Discreteness;
import gravogyro.process.Ejection;
import gravogyro.process.LostComponents;
import gravogyro.process.PositivityLimiter;
import gravogyro.process.TidalForces;
import gravogyro.stars.Stars;
import gravogyro.tide.DelayedEscape;
import gravogyro.tide.ImmediateEscape;
import gravogyro.tide.Isolation;
import gravogyro.tide.RocheLobe;
import gravogyro.tide.Tide;
import gravogyro.tide.response.TidalResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns parameters into what the physics takes. */
final class Setups {
  private Setups() {}

  static Setup from(Parameters p, Optional<TidalHistory> table) {
    Optional<Double> stars = p.stars();
    Optional<Double> logarithm = stars.map(n -> StrictMath.log(p.get(Keys.COULOMB_FACTOR) * n));
    Optional<Double> timeUnit = logarithm.map(log -> stars.get() / (16 * Math.PI * Math.PI * log));
    TidalResponse response = GalaxySetup.response(p, table);
    Tide tide = tide(p, response, timeUnit);
    Stars kinds = MassSetup.stars(p);
    return new Setup(
        ModelSetup.model(p),
        kinds,
        new Size(
            p.find(TideKeys.FILLING).orElse(1.0),
            timeUnit,
            p.find(Keys.SOLAR_MASSES),
            p.find(Keys.HALF_MASS_PARSECS),
            TideKeys.inGalaxy(p)
                ? Optional.of(() -> response.stages().stretch(0))
                : Optional.empty()),
        tide,
        Keys.selfConsistent(p)
            ? new Scattering.SelfConsistent(p.get(Keys.LEGENDRE_ORDER))
            : new Scattering.Maxwellian(),
        p.get(Keys.COULOMB_LOGARITHM).equals("current")
            ? new CoulombLogarithm(logarithm.orElseThrow(), true)
            : CoulombLogarithm.CONSTANT,
        processes(p, tide, response, kinds, timeUnit),
        new Resolution(
            p.get(GridKeys.X),
            Keys.spherical(p) ? 1 : p.get(GridKeys.Y),
            Keys.threeIntegrals(p) ? p.get(GridKeys.J) : 1,
            p.get(GridKeys.RHO),
            p.get(GridKeys.Z),
            p.get(GridKeys.RAYS),
            p.get(GridKeys.RAY_POINTS),
            p.get(GridKeys.SPEEDS),
            p.get(GridKeys.DIRECTIONS),
            HoleKeys.given(p)),
        new Stepping(
            p.get(Keys.TIME_STEP),
            p.get(Keys.TIME_ORDER),
            p.get(Keys.TIME_TOLERANCE),
            p.find(Keys.LONGEST_STEP).orElse(Double.POSITIVE_INFINITY),
            p.find(Keys.ENERGY_TOLERANCE).orElse(Double.POSITIVE_INFINITY)));
  }

  private static List<ClusterProcess> processes(
      Parameters p, Tide tide, TidalResponse response, Stars kinds, Optional<Double> timeUnit) {
    Optional<Double> stars = p.stars();
    List<ClusterProcess> processes = new ArrayList<>();
    if (p.get(Keys.HEATING)) {
      double strength =
          p.get(Keys.HEATING_COEFFICIENT)
              * timeUnit.orElseThrow()
              / StrictMath.pow(stars.orElseThrow(), 3);
      Optional<Ejection> ejection =
          p.find(Keys.HEAT_PER_EJECTION).filter(unused -> p.get(Keys.EJECTION)).map(Ejection::new);
      processes.add(new Binaries(strength, p.get(Keys.OSCILLATIONS).equals("average"), ejection));
    }
    Optional<Discreteness> cap =
        stars.filter(unused -> p.get(Keys.EJECTION)).map(Discreteness::new);
    cap.ifPresent(processes::add);
    if (tide instanceof RocheLobe lobe && TideKeys.stirs(p)) {
      Optional<Double> tilt = p.find(TideKeys.SPIN_TILT).map(Math::toRadians);
      processes.add(new TidalForces(lobe, response, timeUnit.orElseThrow(), tilt));
    }
    HoleSetup.hole(p, kinds, timeUnit).ifPresent(processes::add);
    if (p.get(GridKeys.DISC_LIMITER)) {
      processes.add(new DiscLimiter());
    }
    if (p.get(GridKeys.KEEP_POSITIVE)) {
      processes.add(new PositivityLimiter());
    }
    if (kinds.evolve()) {
      processes.add(new ColdCore(kinds));
      processes.add(
          new LostComponents(kinds, cap, (Keys.threeIntegrals(p) ? GridKeys.J : GridKeys.Y).key()));
    }
    return List.copyOf(processes);
  }

  private static Tide tide(Parameters p, TidalResponse response, Optional<Double> timeUnit) {
    if (TideKeys.isolated(p)) {
      return new Isolation();
    }
    return TideKeys.delayed(p)
        ? new DelayedEscape(response, p.get(TideKeys.HASTENING), timeUnit.orElseThrow())
        : new ImmediateEscape();
  }
}
