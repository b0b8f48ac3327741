package gravogyro.collision.slow;

import static gravogyro.collision.slow.ModeShapes.ALL;
import static gravogyro.collision.slow.ModeShapes.COUNT;
import static gravogyro.collision.slow.ModeShapes.PADDED;
import static gravogyro.collision.slow.ModeShapes.POTENTIAL;
import static gravogyro.numerics.MatrixView.view;

import gravogyro.numerics.Dense;
import gravogyro.numerics.Henyey;
import gravogyro.numerics.Matrices;
import gravogyro.numerics.MatrixView;
import gravogyro.numerics.Quantity;
import gravogyro.numerics.Simd;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.energy.EnergyMap;
import gravogyro.parallel.Phase;
import gravogyro.parallel.Ranks;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Solves directly for what makes a step's iteration slow. The Henyey solve holds the background and
 * the potential fixed. Where a step spans many relaxation times, both then follow the stars only by
 * a little in each iteration. Three families of functions of the energy describe that: the
 * temperature and the spin towards which the background drives the stars, and the potential's
 * monopole. For their amplitudes u,
 *
 * <pre>  δf = δf₀ + A⁻¹ B u        u = C δf + K u + δφ₀,</pre>
 *
 * where δf₀ and δφ₀ are the plain iteration's changes, A is the Henyey matrix, B the {@link
 * ModeSources}, and C and K the {@link ModeResponse}. It only preconditions, so it changes no
 * converged result.
 */
public final class SlowModes {

  /** Of all families together. */
  public static final int MODES = ALL;

  /** The large arrays, which one step leaves to the next so that they make no garbage. */
  public static final class Memory {
    private final Map<Integer, double[]> changes = new ConcurrentHashMap<>();
    private final Queue<Scratch> scratch = new ConcurrentLinkedQueue<>();
  }

  private record Scratch(double[] answers, Henyey.Scratch sides) {}

  /** All that needs no Henyey solve, so that an idle worker can prepare it meanwhile. */
  public static final class Coupling {
    private final Cluster cluster;
    private final ModeShapes shapes;
    private final ModeResponse response;
    private final ModeSources sources;

    /** The position on X of each node of the (ρ,z) grid. */
    private final double[] positions;

    public Coupling(Cluster cluster, StepMatrix matrix) {
      this.cluster = cluster;
      shapes = new ModeShapes(cluster.basis().splines());
      response = new ModeResponse(cluster, shapes, matrix);
      sources = new ModeSources(cluster, shapes, response.shells, matrix);
      EnergyMap map = cluster.grid().map();
      EnergyMap.Anchors ends = map.anchors();
      positions =
          IntStream.range(0, cluster.potential().grid().size())
              .mapToDouble(cluster.potential()::atNode)
              .map(phi -> map.position(Math.max(ends.bottom(), Math.min(phi, ends.boundary()))))
              .toArray();
    }
  }

  /** The next iterate. */
  public record Corrected(double[][] f, double[] potential) {}

  private final Ranks ranks;
  private final ModeShapes shapes;
  private final ModeResponse response;
  private final int size;
  private final int stride;

  /** A⁻¹ B of this rank's components, as [component][mode][padded coefficient]. */
  private final double[][] changes;

  private final UnaryOperator<double[]> amplitudes;
  private final UnaryOperator<double[]> interpolation;

  private final double[] positions;

  /** Takes the factors of this rank's components. Collective. */
  public SlowModes(Coupling coupling, IntFunction<Henyey> factors, Memory memory, Ranks ranks) {
    this.ranks = ranks;
    shapes = coupling.shapes;
    response = coupling.response;
    positions = coupling.positions;
    size = coupling.cluster.basis().size();
    stride = Simd.pad(size) + Simd.BLOCK;
    changes = new double[coupling.cluster.components()][];
    double[] parts =
        ranks.share(
            Phase.HENYEY,
            ranks.shares(changes.length),
            ALL * PADDED,
            () -> {
              ModeSources.Assembler assembler = coupling.sources.new Assembler();
              return (from, to, out) -> {
                for (int c = from; c < to; c++) {
                  changes[c] =
                      memory.changes.computeIfAbsent(c, unused -> new double[ALL * stride]);
                  Arrays.fill(changes[c], 0);
                  assembler.add(c, view(changes[c], stride));
                  solve(c, factors.apply(c), memory.scratch, out);
                }
              };
            });
    amplitudes = Matrices.solver(equations(parts));
    interpolation =
        Matrices.solver(
            Arrays.stream(shapes.levels)
                .mapToObj(level -> shapes.atLevels[level].clone())
                .toArray(double[][]::new));
  }

  /** Takes an iterate, and the stars and the potential of its plain iteration. Collective. */
  public Corrected correct(Cluster before, Cluster moved, double[] potential) {
    double[] known = response.to(before.f(), moved.f());
    // The plain iteration's potential already holds its change of f.
    double[] plain = response.shells.change(before.potential().values(), potential);
    System.arraycopy(plain, 0, known, POTENTIAL, COUNT);
    double[] modes = amplitudes.apply(known);

    double[] rest = Arrays.copyOfRange(modes, POTENTIAL, ALL);
    Dense.addScaled(-1, interpolation.apply(plain), rest);
    DoubleUnaryOperator share = shapes.sum(rest);
    double[] corrected = new double[potential.length];
    Arrays.setAll(corrected, node -> potential[node] * (1 + share.applyAsDouble(positions[node])));
    double[] f =
        ranks.share(
            Phase.HENYEY,
            changes.length,
            size,
            (from, to, out) -> {
              for (int c = from; c < to; c++) {
                double[] own = Arrays.copyOf(moved.f()[c], stride);
                Dense.addRows(stride, ALL, modes, 0, changes[c], 0, stride, own, 0);
                System.arraycopy(own, 0, out, c * size, size);
              }
            });
    return new Corrected(Quantity.split(f, changes.length), corrected);
  }

  /** Turns a component's B into A⁻¹ B, and stores C A⁻¹ B. */
  private void solve(int component, Henyey factors, Queue<Scratch> spare, double[] parts) {
    Scratch scratch =
        Objects.requireNonNullElseGet(
            spare.poll(), () -> new Scratch(new double[size * PADDED], factors.newScratch(ALL)));
    MatrixView own = view(changes[component], stride);
    factors.solve(own, scratch.sides);
    response.store(component, scratch.answers);
    Dense.multiplyAdd(
        ALL,
        PADDED,
        size,
        own,
        view(scratch.answers, PADDED),
        view(parts, component * ALL * PADDED, PADDED));
    spare.add(scratch);
  }

  /** Takes each component's C A⁻¹ B, as [component][mode][padded answer]. */
  private double[][] equations(double[] parts) {
    double[][] matrix = response.direct();
    for (int answer = 0; answer < ALL; answer++) {
      double[] row = matrix[answer];
      for (int at = answer, mode = 0; at < parts.length; at += PADDED, mode = (mode + 1) % ALL) {
        row[mode] += parts[at];
      }
      matrix[answer] = Dense.scaled(-1, row);

      double[] own = shapes.atLevels[shapes.levels[answer % COUNT]];
      for (int k = 0; k < COUNT; k++) {
        matrix[answer][answer - answer % COUNT + k] += own[k];
      }
    }

    return matrix;
  }
}
