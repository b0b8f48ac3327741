package gravogyro.evolution.step;

import gravogyro.collision.Balance;
import gravogyro.evolution.Budget;
import gravogyro.evolution.Budgets;
import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.TimeLevels;
import gravogyro.gravity.Axis;
import gravogyro.gravity.Ray;
import gravogyro.numerics.Dense;
import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Interpolation;
import gravogyro.orbit.Motion;
import gravogyro.orbit.energy.EnergyMap;
import gravogyro.process.CentralHole;
import gravogyro.stars.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The backward difference of one step, dy/dt = lead × y + (the part of the earlier states), for the
 * stars, the potential and the budget. The earlier states' part is summed once.
 *
 * <p>Their stars are first aged to the new time. That takes stellar evolution out of the
 * difference, so it is exact however many stars die within a step.
 */
final class TimeDerivative {
  private final double lead;
  private final double[][] earlierStars;

  /** The rate at which dying stars lose mass, tested with each basis function; or empty. */
  private final double[] shedding;

  /** Along each ray and last the equator, at the nodes of the new grid. */
  private final double[][] earlierPotentials;

  private final EnergyMap.Anchors earlierAnchors;
  private final double[] earlierFoci;
  private final Population population;
  private final Optional<CentralHole> hole;
  private final Budgets noBudgets;
  private final Budgets earlierBudgets;

  TimeDerivative(
      SolverState past, TimeLevels levels, Population population, GridPlacement placement) {
    double[] weights = levels.derivative(past.setup().stepping().order());
    Axis axis = placement.grid().radial();
    Cluster latest = past.cluster();
    lead = weights[0];
    earlierStars = new double[population.present().length][latest.basis().size()];
    shedding = new double[past.setup().stars().evolve() ? latest.basis().size() : 0];
    earlierPotentials = new double[latest.rays().size() + 1][axis.size()];
    earlierFoci = new double[latest.basis().splines().levels()];
    this.population = population;
    noBudgets = Budgets.empty(past.setup());
    hole = past.setup().hole();
    Budgets budgets = noBudgets;
    EnergyMap.Anchors anchors = new EnergyMap.Anchors(0, 0, 0);
    for (int i = 1; i < weights.length; i++) {
      Epoch epoch = past.recent().get(i - 1);
      double[][] aged = population.inherit(epoch.population(), epoch.stars());
      for (int c = 0; c < earlierStars.length; c++) {
        Dense.addScaled(weights[i], aged[c], earlierStars[c]);
      }
      if (shedding.length > 0) {
        addAll(weights[i], aged, shedding);
        addAll(-weights[i], epoch.stars(), shedding);
      }
      for (int ray = 0; ray < earlierPotentials.length; ray++) {
        Dense.addScaled(
            weights[i], ray(epoch.cluster(), ray).potentialsOn(axis), earlierPotentials[ray]);
      }
      Dense.addScaled(weights[i], epoch.cluster().grid().third().foci(), earlierFoci);
      budgets = budgets.plus(weights[i], epoch.budgets());
      anchors = anchors.plus(weights[i], epoch.cluster().grid().map().anchors());
    }
    earlierBudgets = budgets;
    earlierAnchors = anchors;
  }

  double lead() {
    return lead;
  }

  /** How the potential must have been changing to arrive at that of {@code cluster}. */
  Motion motion(Cluster cluster) {
    List<QuinticTable> rates = new ArrayList<>();
    for (int ray = 0; ray < earlierPotentials.length; ray++) {
      double[] rate = earlierPotentials[ray].clone();
      Dense.addScaled(lead, ray(cluster, ray).potentials(), rate);
      rates.add(Ray.tabulate(rate));
    }
    double[] focusRates = earlierFoci.clone();
    Dense.addScaled(lead, cluster.grid().third().foci(), focusRates);
    return new Motion(rates, earlierAnchors.plus(lead, cluster.grid().map().anchors()), focusRates);
  }

  /**
   * d(stars)/dt − rates. A solution makes it zero, except at the last spline: there it is −escape.
   */
  double[] residual(Balance balance, int component) {
    double[] residual = earlierStars[component].clone();
    Dense.addScaled(lead, balance.stars()[component], residual);
    Dense.addScaled(-1, balance.rates()[component], residual);
    return residual;
  }

  /** Adds this step's losses and its heating to the budgets. */
  Budgets budgets(Cluster cluster, Balance balance) {
    Budgets rates = noBudgets;
    for (Balance.Effect source : balance.sources()) {
      rates =
          rates.plus(
              hole.map(one -> one.afterAccretion(source, cluster)).orElse(source), population);
    }
    rates = rates.plus(crossing(cluster, balance)).plus(winds(cluster));
    return noBudgets.plus(1 / lead, rates.plus(-1, earlierBudgets));
  }

  /** That of the central black hole once it has its share of the step's captures; or 0. */
  double holeMass(Balance balance) {
    if (hole.isEmpty()) {
      return 0;
    }
    double rate = 0;
    for (Balance.Effect source : balance.sources()) {
      rate += source.budget().equals(CentralHole.BUDGET) ? source.mass() : 0;
    }
    return hole.get().mass((rate - earlierBudgets.part(CentralHole.BUDGET).budget().mass()) / lead);
  }

  /** The mass that stars shed takes their own energy and Jz per unit mass with it. */
  private Budget winds(Cluster cluster) {
    if (shedding.length == 0) {
      return Budget.NOTHING;
    }
    double mass = Dense.sum(shedding);
    return new Budget(
        mass,
        Dense.dot(shedding, Interpolation.upToBoundary(cluster, (energy, momentum) -> energy)),
        Dense.dot(shedding, Interpolation.upToBoundary(cluster, (energy, momentum) -> momentum)),
        0,
        mass);
  }

  /** The flux through the boundary. */
  private Budget crossing(Cluster cluster, Balance balance) {
    AngularBasis angular = cluster.basis().angular();
    double mass = 0;
    double turning = 0;
    for (int c = 0; c < cluster.components(); c++) {
      double[] residual = residual(balance, c);
      for (int node = 0; node < angular.size(); node++) {
        double escape = -residual[residual.length - angular.size() + node];
        mass += escape;
        turning += escape * angular.node(node);
      }
    }
    double energy = cluster.grid().boundary();
    double circular = cluster.grid().circularMomentum(energy, cluster.basis().splines().elements());
    return new Budget(mass, mass * energy, turning * circular, 0, 0);
  }

  private static void addAll(double factor, double[][] components, double[] sum) {
    for (double[] component : components) {
      Dense.addScaled(factor, component, sum);
    }
  }

  private static Ray ray(Cluster cluster, int number) {
    return number < cluster.rays().size() ? cluster.rays().get(number) : cluster.equator();
  }
}
