package gravogyro.collision;

import gravogyro.numerics.BlockBand;
import gravogyro.numerics.Dense;
import gravogyro.numerics.Henyey;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Splines;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The implicit Fokker-Planck step with frozen coefficients, factorised once per time step. All
 * ranks share the assembly. Rank 0 does the Henyey solve; further components go to further ranks.
 */
public final class ImplicitOperator {
  private final Basis basis;
  private final BlockBand shape;
  private final double[] masses;
  private final Ranks ranks;
  private final double lightest;
  private final double heaviest;

  /** The matrix is linear in the stellar mass, so those of the two extremes give all others. */
  private final double[] lightBand;

  private final double[] heavyBand;
  private final Map<Integer, Henyey> factors = new HashMap<>();

  /**
   * Assembles the operator from a balance that kept its coefficients.
   *
   * @param lead the weight of the new state in the time derivative
   */
  public ImplicitOperator(Basis basis, double[] masses, Balance balance, double lead, Ranks ranks) {
    this.basis = basis;
    this.masses = masses;
    this.ranks = ranks;
    shape = new BlockBand(basis.splines().size() - 1, basis.angular().size(), Splines.ORDER - 1);
    lightest = Arrays.stream(masses).min().orElseThrow();
    heaviest = Arrays.stream(masses).max().orElseThrow();
    BlockAssembler assembler = new BlockAssembler(basis, shape, balance.coefficients(), lead);
    lightBand = assemble(assembler, lightest);
    heavyBand = heaviest > lightest ? assemble(assembler, heaviest) : lightBand;
  }

  /** The f, component after component, that removes each one's residual from {@code f}. */
  public double[] correct(double[][] f, double[][] residuals) {
    int size = basis.size();
    return ranks.share(
        Phase.HENYEY,
        masses.length,
        size,
        (from, to, out) -> {
          for (int c = from; c < to; c++) {
            double[] error = factors.computeIfAbsent(c, this::factorise).solve(residuals[c]);
            for (int i = 0; i < error.length; i++) {
              out[c * size + i] = f[c][i] - error[i];
            }
          }
        });
  }

  /** The matrix is whole only on the ranks that solve for a component. */
  private double[] assemble(BlockAssembler assembler, double mass) {
    // The last spline has no column, but counts so that each rank gets the splines it has tested.
    int splines = basis.splines().size();
    return ranks
        .shareFor(
            new Ranks.Readers(masses.length, component -> 0, component -> splines),
            Phase.ASSEMBLY,
            splines,
            shape.blockSize() * shape.stride(),
            (from, to, band) -> {
              for (int column = from; column < Math.min(to, shape.blocks()); column++) {
                assembler.addColumn(column, mass, band.values(), band.offset());
              }
            })
        .values();
  }

  private Henyey factorise(int component) {
    if (masses.length == 1) {
      return new Henyey(shape, lightBand);
    }
    double share = heaviest > lightest ? (masses[component] - lightest) / (heaviest - lightest) : 0;
    double[] band = Dense.scaled(1 - share, lightBand);
    Dense.addScaled(share, heavyBand, band);
    return new Henyey(shape, band);
  }
}
