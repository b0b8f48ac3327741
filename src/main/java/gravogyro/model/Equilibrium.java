package gravogyro.model;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.Potential;
import java.util.Arrays;

/**
 * A lowered isothermal model with M = 1 and its outer edge at 1 on the equator, or a trial for one.
 *
 * <p>Each population is a model of its own in the common potential. It has the same W0, but its own
 * E_t, and so its own s. Its King radius is that of a cluster made of it alone, and is the unit of
 * its r_a, its rotation radius and its ω0.
 *
 * @param kingRadii √(9s²/(4πρ_c)) of each population, with ρ_c divided by its share of the mass
 * @param meanMass the stellar mass that has the velocity parameter s: the mean over the central
 *     density
 * @param depthRatio E_t − φ_c of the second population, over that of the first
 * @param omega0 the one that gives the model's share of energy in rotation, if it has that
 */
record Equilibrium(
    InitialModel.Lowered model,
    Potential potential,
    double[] kingRadii,
    double meanMass,
    double depthRatio,
    double omega0) {

  /** The inverse of {@link #pack}. */
  static Equilibrium unpack(InitialModel.Lowered model, MeridionalGrid grid, double[] x) {
    double[] scales = Arrays.stream(x, grid.size(), x.length).map(StrictMath::exp).toArray();
    return new Equilibrium(
        model,
        new Potential(grid, Arrays.copyOf(x, grid.size())),
        Arrays.copyOfRange(scales, 3, scales.length),
        scales[0],
        scales[1],
        scales[2]);
  }

  /** The potential, and then the logarithms of the other unknowns. */
  double[] pack() {
    int nodes = potential.values().length;
    double[] x = Arrays.copyOf(potential.values(), nodes + 3 + kingRadii.length);
    x[nodes] = StrictMath.log(meanMass);
    x[nodes + 1] = StrictMath.log(depthRatio);
    x[nodes + 2] = StrictMath.log(omega0);
    for (int i = 0; i < kingRadii.length; i++) {
      x[nodes + 3 + i] = StrictMath.log(kingRadii[i]);
    }
    return x;
  }

  Equilibrium with(InitialModel.Lowered other, Potential field) {
    return new Equilibrium(other, field, kingRadii, meanMass, depthRatio, omega0);
  }

  /** The energy of the outer edge. */
  double tidalEnergy() {
    MeridionalGrid grid = potential.grid();
    return potential.values()[grid.index(grid.rho().edgeNode(), 0)];
  }

  /** Populations count from 0 here. */
  double temperature(int population) {
    return (edge(population) - potential.central()) / model.w0();
  }

  double omega0(int population) {
    double first = model.rotation().energyShare() > 0 ? omega0 : model.rotation().omega0();
    return population == 0 ? first : model.second().omega0().orElse(first);
  }

  /** All masses of a population have one Ω, as they would in thermal equilibrium. */
  LoweredDistribution distribution(int population, double mass) {
    double speed = Math.sqrt(temperature(population));
    double radius = kingRadii[population];
    return new LoweredDistribution(
        model.truncation(),
        edge(population),
        temperature(population) * StrictMath.pow(mass / meanMass, -2 * model.segregation()),
        model.anisotropyRadius() * radius,
        omega0(population) * speed / radius,
        model.rotation().radius() * radius * speed);
  }

  /** E_t. */
  double edge(int population) {
    double share = Math.min(1, population == 0 ? 1 / depthRatio : depthRatio);
    return tidalEnergy() - (1 - share) * (tidalEnergy() - potential.central());
  }
}
