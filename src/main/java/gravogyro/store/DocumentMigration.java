package gravogyro.store;

import gravogyro.config.MassKeys;
import gravogyro.config.Parameters;
import gravogyro.evolution.Setup;
import gravogyro.numerics.Quantity;
import gravogyro.process.ClusterProcess;
import gravogyro.stars.BirthBins;
import gravogyro.stars.MassFunction;
import gravogyro.stars.MassRange;
import gravogyro.stars.Population;
import gravogyro.stars.Rebinning;
import gravogyro.stars.StellarModels;
import gravogyro.stars.Supernovae;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the snapshots and checkpoints of earlier releases as today's, so that the solver need not
 * know of those. The files stay as they are.
 */
final class DocumentMigration {
  private static final Quantity NO_THIRD_INTEGRAL =
      Quantity.scalar("resolution_j", "1", "grid.j", 1);

  private final Map<String, Quantity> arrays;

  private DocumentMigration(Document stored) {
    arrays = new LinkedHashMap<>(stored.datasets());
  }

  static Document upgraded(Document stored) {
    DocumentMigration migration = new DocumentMigration(stored);
    if (stored.kind().equals(Document.SNAPSHOT)) {
      migration.upgradeSnapshot(stored.parameters());
    } else if (stored.kind().equals(Document.CHECKPOINT)) {
      migration.upgradeCheckpoint(stored.parameters());
    }
    return Document.of(
        stored.kind(), stored.provenance(), stored.notes(), migration.arrays.values());
  }

  private void upgradeSnapshot(Parameters parameters) {
    arrays.putIfAbsent(NO_THIRD_INTEGRAL.name(), NO_THIRD_INTEGRAL);
    if (parameters.changedPhysics().containsKey("stars.giant_light")) {
      addGiants(parameters);
    }
  }

  /** To the light of the living stars whose range of masses ends at the turn-off. */
  private void addGiants(Parameters parameters) {
    StellarModels models =
        new StellarModels(parameters.get(MassKeys.METALLICITY), Supernovae.DELAYED);
    MassFunction function = parameters.setup().stars().function().orElseThrow();
    double age = values("age_myr")[0];
    double[] births = values("component_birth_masses_msun");
    double[] light = values("component_luminosity_lsun").clone();
    for (int c = 0; c < light.length; c++) {
      MassRange living = new MassRange(births[2 * c], births[2 * c + 1]);
      if (age > 0 && light[c] > 0 && Math.abs(living.heaviest() / models.turnOff(age) - 1) < 1e-9) {
        light[c] +=
            function.density(living.heaviest()) * models.giantLight(age) / function.number(living);
      }
    }
    put("component_luminosity_lsun", light);
  }

  private void upgradeCheckpoint(Parameters parameters) {
    Setup setup = parameters.setup();
    List.copyOf(arrays.keySet()).stream()
        .filter(name -> name.endsWith("_grid_radii"))
        .forEach(name -> complete(name.replace("grid_radii", ""), setup));
    boolean evenBins = parameters.changedPhysics().containsKey("masses.turn_off_bin");
    if (evenBins || parameters.changedPhysics().containsKey("stars.supernovae")) {
      List<Double> ends = parameters.get(MassKeys.RANGE);
      MassRange range = new MassRange(ends.get(0), ends.get(1));
      int count = parameters.get(MassKeys.BINS);
      List<MassRange> bins = evenBins ? BirthBins.even(range, count) : BirthBins.of(range, count);
      double[] kinds = values("history/component_kind");
      List.of("state/first_", "state/state0_")
          .forEach(
              epoch -> rebin(epoch, new Rebinning(setup.stars(), bins, kinds, population(epoch))));
      widenConstants(setup, kinds.length);
      // The earlier states and matrices are of other components, so the integrator starts afresh.
      put("state/counts", new double[] {values("state/counts")[0], 1, 0});
      arrays.keySet().removeIf(name -> name.startsWith("state/matrix"));
    }
  }

  /** Gives what an epoch lacks the value that a new run starts with. */
  private void complete(String epoch, Setup setup) {
    int components = values(epoch + "stellar_masses").length;
    List<Quantity> initial = new ArrayList<>(List.of(NO_THIRD_INTEGRAL, zeros("shed", 1)));
    initial.addAll(
        List.of(zeros("negative_masses", components), zeros("filled_masses", components)));
    for (ClusterProcess process : setup.processes()) {
      initial.addAll(process.initialState());
      for (String budget : process.budgets()) {
        initial.add(zeros("lost_by_" + budget, 4));
        initial.add(zeros("stars_lost_by_" + budget, values("history/stellar_masses").length));
      }
    }
    initial.forEach(one -> arrays.putIfAbsent(epoch + one.name(), one.named(epoch + one.name())));
  }

  private Population population(String epoch) {
    double[] masses = values(epoch + "all_masses");
    return new Population(
        values(epoch + "age")[0], masses, Quantity.split(values(epoch + "descent"), masses.length));
  }

  private void rebin(String epoch, Rebinning rebinning) {
    for (String name : List.of("f_coefficients", "stars", "negative_masses", "filled_masses")) {
      put(epoch + name, rebinning.ofPresent(values(epoch + name)));
    }
    List.copyOf(arrays.keySet()).stream()
        .filter(name -> name.startsWith(epoch + "stars_lost_by_"))
        .forEach(name -> put(name, rebinning.ofAll(values(name))));
    Population now = rebinning.population();
    put(epoch + "stellar_masses", now.presentMasses());
    put(epoch + "all_masses", now.masses());
    put(epoch + "descent", Quantity.rows("", "", "", now.descent()).values());
  }

  /** The history describes every component that it has had, or will have. */
  private void widenConstants(Setup setup, int stored) {
    double[] masses = setup.stars().atBirth().masses();
    if (masses.length > stored) {
      put("history/stellar_masses", masses);
      double[] kinds = new double[masses.length];
      Arrays.setAll(kinds, c -> setup.stars().kind(c).code());
      put("history/component_kind", kinds);
    }
  }

  private double[] values(String name) {
    return Quantity.require(arrays, name).values();
  }

  private void put(String name, double[] values) {
    Quantity old = Quantity.require(arrays, name);
    arrays.put(name, Quantity.vector(name, old.units(), old.description(), values));
  }

  private static Quantity zeros(String name, int length) {
    return Quantity.vector(name, "1", name, new double[length]);
  }
}
