package gravogyro.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Clusters;
import gravogyro.numerics.Quantity;
import gravogyro.store.History;
import gravogyro.store.Provenance;
import gravogyro.store.RunFolder;
import gravogyro.store.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Histories with known answers: t_rh = 100, t_rc(0) = 2, γ = 0.1, δ = 0.09 and a linear loss. */
class SummaryTest {
  private static Summary summary(
      DoubleStream times, DoubleUnaryOperator density, Status status, String... options) {
    Provenance made = Provenance.of(Clusters.PAPER.with(List.of(options)), 1);
    List<List<Quantity>> steps = times.mapToObj(t -> row(t, density.applyAsDouble(t))).toList();
    History history = History.begin(made, List.of()).extended(steps).marked(made, status, "");
    return Summary.of(new RunFolder(Path.of("run")), history);
  }

  private static List<Quantity> row(double time, double density) {
    return List.of(
        scalar("time", time),
        scalar("time_trh", time / 100),
        scalar("central_density", 3 * density),
        scalar("central_dispersion", Math.pow(density, 0.05)),
        scalar("central_angular_velocity", Math.pow(density, 0.09)),
        scalar("central_relaxation_time", 2 * Math.pow(density, -0.85)),
        scalar("mass", 1 - time / 1000),
        scalar("angular_momentum", 0.3 * (1 - time / 800)),
        scalar("mass_error", 0),
        scalar("energy_error", time == 50 ? -0.02 : 1e-3),
        scalar("virial_ratio", time == 50 ? 1.03 : 1),
        scalar("angular_momentum_error", 0));
  }

  private static Quantity scalar(String name, double value) {
    return Quantity.scalar(name, "1", name, value);
  }

  private static double selfSimilar(double time) {
    return Math.pow(1 - time / 500, -1 / 0.85);
  }

  /** Steps that each take the same share of the time that is left. */
  private static DoubleStream approach(double share) {
    return DoubleStream.iterate(0, t -> t < 499, t -> t + share * (500 - t));
  }

  private static double number(Summary summary, String name) {
    return summary.number(name).orElseThrow();
  }

  @Property(tries = 20, seed = "1")
  void selfSimilarCollapseIsRecoveredWhateverTheStep(
      @ForAll @DoubleRange(min = 0.01, max = 0.5) double share) {
    Summary summary = summary(approach(share), SummaryTest::selfSimilar, Status.COLLAPSED);
    assertEquals(500, number(summary, "collapse_time"), 1e-9);
    assertEquals(5, number(summary, "collapse_time_trh"), 1e-11);
    assertEquals(2 / (0.85 * 500), number(summary, "xi"), 1e-13);
    assertEquals(0.1, number(summary, "gamma"), 1e-12);
    assertEquals(0.09, number(summary, "delta"), 1e-12);
    assertEquals(250, number(summary, "tau_rem"), 1e-8);
    assertEquals(0.1, number(summary, "mass_loss_rate"), 1e-12);
    assertEquals(0.125, number(summary, "angular_momentum_loss_rate"), 1e-12);
  }

  /** As in a real cluster, the density at first grows faster than the self-similar law. */
  private static double withTransient(double time) {
    return selfSimilar(time) * Math.exp(3 * (1 - Math.pow(1 - time / 500, 2)));
  }

  @Property(tries = 100, seed = "2")
  void aCollapseTimeIsGoodToAPercentOrExplained(
      @ForAll @DoubleRange(min = 50, max = 499) double end) {
    Summary summary =
        summary(approach(0.05).filter(t -> t < end), SummaryTest::withTransient, Status.STOPPED);
    Optional<Double> time = summary.number("collapse_time");
    time.ifPresent(known -> assertEquals(500, known, 5));
    assertEquals(time.isEmpty(), summary.fields().get("collapse_time_note").isPresent());
    assertTrue(end < 495 || time.isPresent());
  }

  @Test
  void errorsAreThoseOfTheWorstStep() {
    Summary run = summary(DoubleStream.of(0, 50, 100), SummaryTest::selfSimilar, Status.FINISHED);
    assertEquals(-0.02, number(run, "energy_error"));
    assertEquals(0.03, number(run, "virial_error"), 1e-15);
  }

  @Test
  void whatDoesNotApplyIsEmpty() {
    Summary early = summary(DoubleStream.of(0, 50), SummaryTest::selfSimilar, Status.STOPPED);
    for (String name : List.of("collapse_time", "xi", "mass_loss_rate", "bounce_time")) {
      assertEquals(Optional.empty(), early.number(name), name);
    }
    Summary still =
        summary(approach(0.1), SummaryTest::selfSimilar, Status.COLLAPSED, "model.omega0=0");
    for (String name : List.of("delta", "angular_momentum_loss_rate", "angular_momentum_error")) {
      assertEquals(Optional.empty(), still.number(name), name);
    }
    assertEquals(0, number(summary(DoubleStream.of(0), t -> 1, Status.RUNNING), "time_trh"));
  }

  @Test
  void bounceIsTheFirstRealMaximumAndDissolutionIsInterpolated() {
    double[] density = {1, 1.01, 0.95, 0.8, 5, 40, 39, 20, 90, 3, 1};
    Summary summary =
        summary(
            IntStream.range(0, density.length).mapToDouble(step -> 96.0 * step),
            t -> density[(int) t / 96],
            Status.DISSOLVED,
            "binaries.heating=true",
            "cluster.stars=1000",
            "stop.mass_fraction=0.05");
    double top = 480 + 96 * (39 - 5) / (2.0 * (2 * 40 - 39 - 5));
    assertEquals(top, number(summary, "bounce_time"), 1e-10);
    assertEquals(top / 100, number(summary, "collapse_time_trh"), 1e-12);
    assertEquals(9.5, number(summary, "dissolution_time_trh"), 1e-12);
    assertEquals(Optional.empty(), summary.number("tau_rem"));
  }
}
