package gravogyro.collision.slow;

import static gravogyro.collision.slow.ModeShapes.COUNT;
import static gravogyro.collision.slow.ModeShapes.POTENTIAL;
import static gravogyro.collision.slow.ModeShapes.SPIN;
import static gravogyro.collision.slow.ModeShapes.THERMAL;
import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.MatrixView;
import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.PhaseGrid;
import gravogyro.orbit.Splines;
import java.util.Arrays;

/**
 * What each mode adds to a component's rates, in Galerkin's form:
 *
 * <pre>  ∫ m f ∇ψ · D · (w ∇E + v ∇Jz) − lead ∫ ψ (∂f/∂E) (⟨δφ⟩ − δE)</pre>
 *
 * for a thermal mode w, a spin mode v and a potential mode δφ.
 */
final class ModeSources {
  /** The levels at which a spline lives. */
  private static final int SUPPORT = Splines.ORDER * Splines.ORDER;

  /** The kinds of {@link #weights}. */
  private static final int VALUES = 0;

  private static final int SLOPES = 1;
  private static final int GAINS = 2;

  private final Cluster cluster;
  private final StepMatrix matrix;
  private final Splines splines;
  private final AngularBasis angular;
  private final int row;
  private final int padded;

  /** The fluxes of m f = 1, as [thermal, spin][X or an angular axis][level][padded station]. */
  private final double[][][] fluxes;

  /** What multiplies ∂f/∂X and the gain, laid out likewise. */
  private final double[] inertia;

  /** The weights of a spline's levels, as [kind][spline][shape][level]. */
  private final double[][] weights;

  ModeSources(Cluster cluster, ModeShapes shapes, Shells shells, StepMatrix matrix) {
    this.cluster = cluster;
    this.matrix = matrix;
    splines = cluster.basis().splines();
    angular = cluster.basis().angular();
    row = angular.paddedStations();
    padded = angular.paddedSize();
    inertia = new double[splines.levels() * row];
    fluxes = new double[2][1 + angular.axes()][inertia.length];
    for (int level = 0; level < splines.levels(); level++) {
      storeFluxes(level, shells.stellarShares[level]);
    }
    weights = new double[3][splines.size() * COUNT * SUPPORT];
    for (int spline = 0; spline < splines.size(); spline++) {
      for (int level = splines.firstLevel(spline); level < splines.endLevel(spline); level++) {
        for (int k = 0; k < COUNT; k++) {
          int at = (spline * COUNT + k) * SUPPORT + level - splines.firstLevel(spline);
          weights[VALUES][at] = splines.value(spline, level) * shapes.atLevels[level][k];
          weights[SLOPES][at] = splines.slope(spline, level) * shapes.atLevels[level][k];
          weights[GAINS][at] = splines.value(spline, level) * shells.gains[level][k];
        }
      }
    }
  }

  private void storeFluxes(int level, double coldness) {
    PhaseGrid grid = cluster.grid();
    double[] flux = matrix.flux().values();
    int from = level * matrix.flux().stride();
    double xByEnergy = grid.map().slope(grid.energy(level));
    double circular = grid.circularMomentum(level);
    double growth = grid.circularGrowth(level);
    for (int along = 0; along <= angular.axes(); along++) {
      int withX = from + row * (along == 0 ? Flux.XX : Flux.withX(along - 1));
      int withY = from + row * (along == 0 ? Flux.XY : Flux.between(along - 1, 0));
      for (int q = 0; q < angular.stations(); q++) {
        double thermal = flux[withX + q] / xByEnergy;
        fluxes[0][along][level * row + q] = coldness * thermal;
        fluxes[1][along][level * row + q] =
            circular * (flux[withY + q] + angular.station(q) * growth * thermal);
      }
    }
    for (int q = 0; q < angular.stations(); q++) {
      inertia[level * row + q] = -matrix.lead() * xByEnergy * flux[from + Flux.VOLUME * row + q];
    }
  }

  /** Scratch for one thread. */
  final class Assembler {
    private final double[] bySpline = new double[splines.size() * row];
    private final double[] stars = new double[inertia.length];
    private final double[] untested = new double[inertia.length];
    private final double[] tested = new double[splines.levels() * padded];

    /** Adds one component's rates, as [mode][coefficient] with room for a block after each row. */
    void add(int component, MatrixView out) {
      double[] f = cluster.f()[component];
      Arrays.fill(bySpline, 0);
      Dense.multiplyAdd(
          splines.size(),
          row,
          angular.size(),
          view(f, angular.size()),
          view(angular.values(), row),
          view(bySpline, row));
      sample(true, 1);
      test(inertia, angular.valuesByStation());
      addTested(GAINS, POTENTIAL, out);
      sample(false, cluster.masses()[component]);

      addFlux(THERMAL, out);
      damp(component);
      addFlux(SPIN, out);
    }

    private void addFlux(int family, MatrixView out) {
      double[][] own = fluxes[family / COUNT];
      test(own[0], angular.valuesByStation());
      addTested(SLOPES, family, out);
      for (int axis = 0; axis < angular.axes(); axis++) {
        test(own[1 + axis], angular.slopesByStation(axis));
      }
      addTested(VALUES, family, out);
    }

    /** A limiter takes back most of a change of spin, as its diffusion grows with the friction. */
    private void damp(int component) {
      for (int level = 0; level < splines.levels(); level++) {
        double raised = 1 + matrix.excess().at(level, component);
        double left = 1 / (raised * raised * raised * raised);
        for (int i = level * row; i < (level + 1) * row; i++) {
          stars[i] *= left;
        }
      }
    }

    /** f or ∂f/∂X at every level and station, times a factor. */
    private void sample(boolean slope, double factor) {
      Arrays.fill(stars, 0);
      double[] shares = new double[Splines.ORDER];
      for (int level = 0; level < splines.levels(); level++) {
        int first = level / Splines.ORDER;
        for (int a = 0; a < shares.length; a++) {
          shares[a] =
              factor * (slope ? splines.slope(first + a, level) : splines.value(first + a, level));
        }
        Dense.addRows(
            row, shares.length, shares, 0, bySpline, first * row, row, stars, level * row);
      }
    }

    private void test(double[] factors, double[] functions) {
      System.arraycopy(stars, 0, untested, 0, stars.length);
      Dense.multiply(untested, factors);
      Dense.multiplyAdd(
          splines.levels(),
          padded,
          angular.stations(),
          view(untested, row),
          view(functions, padded),
          view(tested, padded));
    }

    /** Sums the levels of each spline but the last, and starts anew. */
    private void addTested(int kind, int firstMode, MatrixView out) {
      for (int spline = 0; spline < splines.size() - 1; spline++) {
        int first = splines.firstLevel(spline);
        Dense.multiplyAdd(
            COUNT,
            padded,
            splines.endLevel(spline) - first,
            view(weights[kind], spline * COUNT * SUPPORT, SUPPORT),
            view(tested, first * padded, padded),
            view(out.values(), firstMode * out.stride() + spline * angular.size(), out.stride()));
      }
      Arrays.fill(tested, 0);
    }
  }
}
