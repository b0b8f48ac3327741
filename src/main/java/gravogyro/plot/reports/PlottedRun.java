package gravogyro.plot.reports;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.ModelKeys;
import gravogyro.config.Parameters;
import gravogyro.numerics.NumericalFailure;
import gravogyro.numerics.Quantity;
import gravogyro.observe.MeridionalSection;
import gravogyro.observe.Snapshot;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Moments;
import gravogyro.plot.drawing.Series;
import gravogyro.plot.drawing.Spread;
import gravogyro.store.Document;
import gravogyro.store.Hdf5;
import gravogyro.store.History;
import gravogyro.store.RunFolder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the figures need of one run. */
public record PlottedRun(
    RunFolder folder,
    History history,
    Parameters parameters,
    Map<String, Optional<?>> summary,
    List<PlottedState> states) {
  private static final int MOST_STATES = 8;
  private static final int PROFILE_POINTS = 100;

  /**
   * A snapshot.
   *
   * @param number the file's name without its extension
   * @param step its row in the history
   */
  record PlottedState(String number, int step, Cluster cluster, Map<String, Quantity> datasets) {
    double[] values(String name) {
      return Quantity.require(datasets, name).values();
    }
  }

  /** A run that is under way may have a snapshot newer than its history; that is left out. */
  public static PlottedRun read(
      RunFolder folder, History history, Map<String, Optional<?>> summary) {
    List<PlottedState> states =
        Spread.evenly(folder.snapshotFiles(), MOST_STATES).stream()
            .map(PlottedRun::readState)
            .filter(state -> state.step >= 0 && state.step < history.series("time").length)
            .toList();
    return new PlottedRun(folder, history, history.parameters(), summary, states);
  }

  private static PlottedState readState(Path file) {
    Document snapshot = Hdf5.read(file, Document.SNAPSHOT);
    try {
      return new PlottedState(
          String.valueOf(file.getFileName()).replace(".h5", ""),
          (int) Quantity.require(snapshot.datasets(), "step", 1)[0],
          Snapshot.restore(snapshot.datasets()),
          snapshot.datasets());
    } catch (IllegalArgumentException | NumericalFailure e) {
      throw new InputException("cannot use " + file, e);
    }
  }

  boolean rotates() {
    return Keys.turns(parameters);
  }

  int populations() {
    return ModelKeys.twoPopulations(parameters) ? 2 : 1;
  }

  boolean hasUnits() {
    return parameters.find(Keys.SOLAR_MASSES).isPresent();
  }

  double[] series(String name) {
    return history.series(name);
  }

  /** One element of each step's row, counted with the last axis fastest. */
  double[] column(String name, int index) {
    double[] all = series(name);
    int steps = series("time").length;
    return IntStream.range(0, steps)
        .mapToDouble(i -> all[i * (all.length / steps) + index])
        .toArray();
  }

  /** Over time, the radius that holds one of {@code lagrange_fractions} of a component's mass. */
  double[] lagrangeRadii(int component, int shell) {
    return column(
        "component_lagrange_radii", component * series("lagrange_fractions").length + shell);
  }

  Series overTime(String name, double[] values) {
    return Series.of(name, series("time_trh"), values);
  }

  double at(PlottedState state, String name) {
    return series(name)[state.step];
  }

  /** Such as "t = 3.77 tᵣₕ", or "t = 12000 Myr". */
  String time(int step) {
    if (hasUnits()) {
      return "t = " + Decimals.rounded(series("age_myr")[step], 5) + " Myr";
    }
    return "t = " + Decimals.rounded(series("time_trh")[step], 4) + " tᵣₕ";
  }

  /** Of some components, on the equator, wherever they have more than this share of the density. */
  Series profile(
      String name,
      PlottedState state,
      IntPredicate components,
      double trace,
      ToDoubleFunction<Moments> quantity) {
    MeridionalSection all = MeridionalSection.of(state.cluster());
    MeridionalSection own = MeridionalSection.of(state.cluster(), components);
    return profile(
        name,
        state,
        radius -> {
          Moments here = own.at(radius, 0);
          boolean present = here.density() > trace * all.at(radius, 0).density();
          return present ? quantity.applyAsDouble(here) : Double.NaN;
        });
  }

  PlottedState lastState() {
    return states.get(states.size() - 1);
  }

  /** From well inside the core to the boundary, or to where an isolated cluster has faded. */
  Series profile(String name, PlottedState state, DoubleUnaryOperator quantity) {
    double nineTenths =
        column("lagrange_radii", series("lagrange_fractions").length - 1)[state.step];
    double outer = Math.min(0.98 * at(state, "equatorial_radius"), 3 * nineTenths);
    double inner = Math.min(at(state, "core_radius") / 5, outer / 30);
    double[] radii =
        Spread.of(PROFILE_POINTS, share -> inner * StrictMath.pow(outer / inner, share));
    return Series.of(name, radii, Arrays.stream(radii).map(quantity).toArray());
  }
}
