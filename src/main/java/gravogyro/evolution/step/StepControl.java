package gravogyro.evolution.step;

import gravogyro.evolution.Epoch;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.Stepping;
import gravogyro.numerics.Dense;
import gravogyro.observe.Core;
import gravogyro.process.ClusterProcess;
import gravogyro.stars.Population;
import gravogyro.tide.JacobiSphere;
import java.util.List;

/** Chooses the length of each step from how much the steps before it changed the cluster. */
record StepControl(Stepping stepping) {
  /**
   * The first step, per unit of step size, in the shortest relaxation time of a star of the
   * mass-weighted mean mass.
   */
  private static final double FIRST = 0.05;

  private static final double GROWTH = 1.4;

  /** A step that changes the cluster this many times more than was meant is taken again. */
  private static final double REJECTED = 2.5;

  /** The changes of ln M and ln r_h that count as much as a unit change of ln ρ_c. */
  private static final double MASS = 0.2;

  private static final double RADIUS = 0.3;

  /**
   * Below this ρ_c r_c³, over the initial mass, the change of an evolving cluster's core counts
   * less, down to the second factor. That is a core of black holes, whose bounce sets no later
   * state.
   */
  private static final double SMALL_CORE = 0.005;

  private static final double SMALLEST_CORE = 0.7;

  /** The same for ln t, while stars are dying. */
  private static final double AGE = 1.5;

  /**
   * The energy error shortens no step below this share of the time so far. It may have other
   * causes.
   */
  private static final double SHORTEST = 1e-3;

  /** The time at which the next step should end, at {@code limit} or well before it. */
  double nextTime(SolverState past, double limit) {
    double longest = Math.min(stepping.longest() * past.relaxationTime(), ageingStep(past));
    double forTide = past.setup().tide().longestStep(past.first().cluster(), past.time());
    double step = Math.min(desired(past), Math.min(longest, forTide));
    double steps = Math.ceil((limit - past.time()) / step - 1e-9);
    if (steps <= 1) {
      return limit;
    }
    return past.time() + (steps <= 3 ? (limit - past.time()) / steps : step);
  }

  boolean accepts(SolverState next) {
    return load(next) < REJECTED && energyLoad(next) < 1;
  }

  /** The steps before cannot tell that the first stars are about to die. */
  private double ageingStep(SolverState past) {
    double firstDeath = past.setup().stars().firstDeath();
    return past.units()
        .map(units -> AGE * stepping.size() * Math.max(past.time(), firstDeath / units.megayears()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double desired(SolverState past) {
    List<Epoch> recent = past.recent();
    if (recent.size() == 1) {
      Population stars = past.latest().population();
      double typical = Dense.dot(past.cluster().masses(), stars.presentShares()) / stars.mass();
      double relaxation =
          Math.min(past.first().structure().core().relaxationTime(), past.relaxationTime());
      double leaking = past.lobe(past.latest()).map(JacobiSphere::crossingTime).orElse(relaxation);
      return stepping.size() * Math.min(FIRST * relaxation / typical, leaking);
    }
    double last = recent.get(0).time() - recent.get(1).time();
    double forEnergy = Math.max(1, 1 / Math.sqrt(Math.sqrt(REJECTED * energyLoad(past))));
    return last * Math.min(Math.min(GROWTH, forEnergy), 1 / load(past));
  }

  /**
   * The latest step's error in the energy, over the tolerance. It shows kinks that the other
   * changes hide, as when the first stars die or the last black holes leave.
   */
  private double energyLoad(SolverState now) {
    Epoch before = now.recent().get(1);
    double error =
        (now.latest().conservedEnergy() - before.conservedEnergy()) / now.first().totals().energy();
    // The first step also takes up what the limiters have changed, however short it is.
    return now.steps() > 1 && now.time() - before.time() > SHORTEST * now.time()
        ? Math.abs(error) / stepping.energyTolerance()
        : 0;
  }

  /** How much the latest step changed, over what it should have. It is smooth, to keep steps so. */
  private double load(SolverState past) {
    List<Epoch> recent = past.recent();
    Epoch now = recent.get(0);
    Epoch before = recent.get(1);
    double density = now.logDensity() - before.logDensity();
    double mass = StrictMath.log(now.mass() / before.mass()) / MASS;
    double radius =
        StrictMath.log(now.structure().halfMassRadius() / before.structure().halfMassRadius())
            / RADIUS;
    double bend = 0;
    if (recent.size() > 2) {
      // The second difference holds the step down at core bounce, where the first vanishes.
      Epoch earlier = recent.get(2);
      double step = now.time() - before.time();
      double earlierChange =
          (before.logDensity() - earlier.logDensity()) * step / (before.time() - earlier.time());
      bend = (density - earlierChange) * step / (now.time() - earlier.time());
    }
    double sum =
        StrictMath.pow(density * coreWeight(past), 4)
            + StrictMath.pow(mass, 4)
            + StrictMath.pow(radius, 4)
            + bend * bend;
    for (ClusterProcess process : past.setup().processes()) {
      sum += StrictMath.pow(process.change(before, now), 4);
    }
    return Math.sqrt(Math.sqrt(sum)) / stepping.size();
  }

  private static double coreWeight(SolverState past) {
    Core core = past.latest().structure().core();
    double mass = core.density() * core.radius() * core.radius() * core.radius();
    return past.setup().stars().evolve()
        ? Math.max(SMALLEST_CORE, Math.min(1, Math.sqrt(mass / SMALL_CORE)))
        : 1;
  }
}
