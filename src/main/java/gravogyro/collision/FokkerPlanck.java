package gravogyro.collision;

import gravogyro.numerics.Dense;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.FluxAverager;
import gravogyro.orbit.Motion;
import gravogyro.orbit.Splines;
import gravogyro.parallel.Delivery;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.ReceiveBuffer;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The orbit-averaged Fokker-Planck equation with the Vlasov term,
 *
 * <pre>  ∂(p f)/∂t = ∇·(D ∇f + m F f) − ∂(p ⟨∂φ/∂t⟩ f)/∂E − p ν f     in (E, Jz),</pre>
 *
 * in Galerkin's form on the moving grid: for each basis function ψ(X,Y),
 *
 * <pre>  d/dt ∫ f ψ d³x d³v = ∫ (flux_X ∂ψ/∂X + flux_Y ∂ψ/∂Y) dX dY − ∫ ν f ψ d³x d³v − escape,
 * </pre>
 *
 * with the flux of {@link GridFlux}, and ν the rate at which stars leak away. Only the last spline
 * reaches the boundary and has an escape term. The basis functions sum to 1, so mass is conserved
 * whatever the error of the quadrature. The ranks share the energy levels, and then the splines.
 */
public final class FokkerPlanck {
  private FokkerPlanck() {}

  /** A balance, with what an implicit step needs to know of its operator. */
  record Linearised(Balance balance, Supplier<FrozenFlux> flux) {}

  /** Evaluates both sides. Collective. */
  public static Balance balance(Cluster cluster, Motion motion, Terms terms, Ranks ranks) {
    return linearise(cluster, motion, terms, 0, false, ranks).balance;
  }

  /**
   * Collective, and so is the gathering of the flux, which needs its coefficients to be kept.
   *
   * @param lead the weight of the new state in the time derivative
   */
  static Linearised linearise(
      Cluster cluster,
      Motion motion,
      Terms terms,
      double lead,
      boolean keepCoefficients,
      Ranks ranks) {
    Basis basis = cluster.basis();
    Splines splines = basis.splines();
    LevelLayout layout =
        new LevelLayout(cluster.components(), terms.effects(), basis.angular().paddedSize());
    Shares ofLevels = ranks.shares(splines.levels());
    Shares ofSplines = ranks.shares(splines.size());

    int first = ofLevels.first(ranks.rank());
    int each = keepCoefficients ? GridFlux.length(cluster, terms) : 0;
    double[] kept = new double[ofLevels.count(ranks.rank()) * each];
    boolean still = motion.isStill() && terms.equals(Terms.NONE);
    Span whole = new Span(0, layout.width());
    Supplier<FluxAverager> averagers =
        basis.angular().averagers(cluster, terms.with(motion), ranks);
    ReceiveBuffer levels =
        ranks.deliver(
            Delivery.LEVELS,
            ofLevels,
            layout.width(),
            (rank, level) -> covers(splines, ofSplines, rank, level) ? whole : Span.EMPTY,
            () -> {
              LevelBalance balance = new LevelBalance(cluster, terms, averagers.get(), layout);
              return (level, out) -> {
                balance.compute(level, still, out);
                System.arraycopy(
                    balance.flux().coefficients(), 0, kept, (level - first) * each, each);
              };
            });
    double[] tested =
        ranks.share(
            Phase.ASSEMBLY,
            splines.size(),
            layout.fluxX(0),
            (from, to, out) -> {
              for (int spline = from; spline < to; spline++) {
                test(splines, spline, layout, levels, out);
              }
            });
    Balance result = unpack(cluster, terms, layout, tested);

    Shares ofKept = ofLevels.inNumbers(each, splines.levels() * each);
    return new Linearised(
        result,
        () ->
            new FrozenFlux(
                lead,
                cluster.masses(),
                ranks.join(Phase.ASSEMBLY, ofKept, kept),
                GridFlux.weightedRows(terms)));
  }

  private static Balance unpack(Cluster cluster, Terms terms, LevelLayout layout, double[] tested) {
    Basis basis = cluster.basis();
    int count = layout.components();
    double[][] stars = new double[count][];
    double[][] rates = new double[count][];
    Arrays.setAll(stars, c -> extract(basis, layout, tested, layout.stars(c)));
    Arrays.setAll(rates, c -> extract(basis, layout, tested, layout.fluxY(c)));
    double[] sums = sums(layout, tested);
    List<Balance.Effect> effects = new ArrayList<>();
    for (Source source : terms.sources()) {
      effects.add(effect(source.budget(), source.heats(), layout.totalsOf(effects.size(), sums)));
    }
    for (Transport transport : terms.transports()) {
      effects.add(effect(transport.lossBudget(), false, layout.totalsOf(effects.size(), sums)));
      effects.add(effect(transport.heatBudget(), true, layout.totalsOf(effects.size(), sums)));
    }
    return new Balance(
        stars,
        rates,
        extract(basis, layout, tested, layout.volumes()),
        new Balance.Totals(
            sums[LevelLayout.MASS],
            sums[LevelLayout.KINETIC],
            sums[LevelLayout.POTENTIAL] + cluster.potential().halfEnergyOfHole(),
            sums[LevelLayout.MOMENTUM]),
        effects,
        Arrays.copyOfRange(sums, LevelLayout.NEGATIVE_MASS, LevelLayout.NEGATIVE_MASS + count));
  }

  private static Balance.Effect effect(String budget, boolean heats, double[] sums) {
    double energy = sums[LevelLayout.SOURCE_ENERGY];
    return new Balance.Effect(
        budget,
        sums[LevelLayout.SOURCE_MASS],
        heats ? 0 : energy,
        sums[LevelLayout.SOURCE_MOMENTUM],
        heats ? energy : 0,
        Arrays.copyOfRange(sums, LevelLayout.SOURCE_COMPONENTS, sums.length));
  }

  /** Whether any of a rank's splines lives at a level. */
  private static boolean covers(Splines splines, Shares shares, int rank, int level) {
    return shares.count(rank) > 0
        && level >= splines.firstLevel(shares.first(rank))
        && level < splines.endLevel(shares.end(rank) - 1);
  }

  /** Sums the levels of a spline into its row; the flux along X joins that along Y. */
  private static void test(
      Splines splines, int spline, LevelLayout layout, ReceiveBuffer levels, double[] tested) {
    int first = splines.firstLevel(spline);
    int count = splines.endLevel(spline) - first;
    double[] weights = new double[2 * count];
    for (int i = 0; i < count; i++) {
      weights[i] = splines.value(spline, first + i);
      weights[count + i] = splines.slope(spline, first + i);
    }
    int width = layout.width();
    int byValue = layout.fluxX(0);
    int bySlope = width - byValue;
    int from = levels.origins()[first];
    int at = spline * byValue;
    Dense.addRows(byValue, count, weights, 0, levels.values(), from, width, tested, at);
    at += layout.fluxY(0);
    Dense.addRows(
        bySlope, count, weights, count, levels.values(), from + byValue, width, tested, at);
  }

  private static double[] extract(Basis basis, LevelLayout layout, double[] tested, int at) {
    int nodes = basis.angular().size();
    double[] values = new double[basis.size()];
    for (int spline = 0; spline < basis.splines().size(); spline++) {
      System.arraycopy(tested, spline * layout.fluxX(0) + at, values, spline * nodes, nodes);
    }
    return values;
  }

  /** The splines sum to 1, so their rows sum to the integrals over all energies. */
  private static double[] sums(LevelLayout layout, double[] tested) {
    double[] sums = new double[layout.volumes()];
    for (int at = 0; at < tested.length; at += layout.fluxX(0)) {
      for (int total = 0; total < sums.length; total++) {
        sums[total] += tested[at + total];
      }
    }
    return sums;
  }
}
