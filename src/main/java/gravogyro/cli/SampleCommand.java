package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.ModelKeys;
import gravogyro.config.TideKeys;
import gravogyro.measured.Band;
import gravogyro.measured.compare.TableRequest;
import gravogyro.numerics.Quantity;
import gravogyro.observe.nbody.Catalogue;
import gravogyro.observe.nbody.Particles;
import gravogyro.observe.nbody.Sampler;
import gravogyro.observe.nbody.StarUnits;
import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import gravogyro.run.Memory;
import gravogyro.stars.Kind;
import gravogyro.store.AtomicFile;
import gravogyro.store.Provenance;
import gravogyro.store.SavedCluster;
import gravogyro.store.StarFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sample",
    description = "Draws stars from f, as N-body initial conditions or a mock catalogue.",
    sortOptions = false)
final class SampleCommand extends Subcommand implements Runnable {
  private static final int MOST_STARS = 100_000_000;

  /** The stars, their copy in the file's units, and the HDF5 writer's copy of that. */
  private static final long BYTES_PER_STAR = 220;

  private static final long BYTES_PER_LABELLED_STAR = 260;

  private static final long BYTES_BESIDES = 64L << 20;

  private static final double MASS_SHARE_TOLERANCE = 0.1;
  private static final double STELLAR_MASS_TOLERANCE = 0.01;

  @Parameters(paramLabel = "SNAPSHOT.h5", description = "From a run, or from model --out.")
  private Path snapshot = Path.of("");

  @Option(
      names = "--stars",
      paramLabel = "N",
      description = "How many to draw. Default: as many as the cluster has.")
  private @Nullable String stars;

  @Option(
      names = "--seed",
      required = true,
      paramLabel = "S",
      description = "A whole number; the same one gives the same stars.")
  private long seed;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "FILE.csv, FILE.h5, FILE.fits, or a name such as dat.10 for NBODY6's text.")
  private Path file = Path.of("");

  @Mixin private CatalogueOptions catalogueOptions = new CatalogueOptions();
  @Mixin private ScaleOptions scaleOptions = new ScaleOptions();
  @Mixin private OverwriteOption overwrite = new OverwriteOption();

  @Override
  public void run() {
    SavedCluster saved = SavedCluster.read(snapshot);
    TableRequest request = ObservedTable.request(commandLine().getCommandSpec());
    Census picked =
        request.ofPopulation(Tracer.Weight.MASS, saved.parameters()).within(saved.census());
    Optional<Scale> scale = scaleOptions.of(saved);
    StarFormat format = StarFormat.of(file);
    Optional<Band> band = ObservedTable.band(request);
    Optional<Catalogue> catalogue = catalogueOptions.of(saved, scale, band, format);
    Census census = band.map(known -> known.of(saved).counted(picked)).orElse(picked);
    Optional<Double> all =
        scaleOptions.initialStars(saved, null).map(n -> Math.rint(n * census.survivors()));
    int count = count(all);
    Optional<Double> trueStars = all.filter(unused -> saved.scale().isPresent());
    long perStar = saved.components().isEmpty() ? BYTES_PER_STAR : BYTES_PER_LABELLED_STAR;
    new Memory((perStar * count + BYTES_BESIDES) >> 20, Runtime.getRuntime().maxMemory() >> 20)
        .requireFits(count + " stars need", "draw fewer");
    overwrite.requireFree(file, ObservedTable.inputs(snapshot, request));
    AtomicFile.prepareFile(file);

    boolean physical = scale.isPresent() && format != StarFormat.NBODY6;
    StarUnits units =
        physical
            ? StarUnits.of(new Units(scale, OptionalDouble.empty()))
            : StarUnits.henon(saved.census());
    List<Quantity> scalars = new ArrayList<>(List.of(SavedCluster.timeDataset(saved.timeTrh())));
    scalars.addAll(
        catalogue.map(Catalogue::view).orElseGet(() -> henonScale(saved, census, scale, count)));
    String meaning = "the N at which stars have their own masses";
    trueStars.ifPresent(
        n -> scalars.add(Quantity.scalar("stars_for_true_masses", "1", meaning, n)));
    Map<String, String> notes = notes(catalogue.isPresent(), band);
    Particles drawn =
        catalogue.isPresent()
            ? Sampler.drawAboutCentre(census, count, seed)
            : Sampler.draw(census, count, seed);
    warnOfRareComponents(census, drawn);
    band.ifPresent(known -> known.doubts(saved.parameters(), saved.age()).forEach(this::warn));
    trueStars.filter(unused -> catalogue.isEmpty()).ifPresent(n -> warnOfFalseMasses(n, count));
    census.shapeArtefact().ifPresent(this::warn);
    if (format == StarFormat.NBODY6 && census.mass() < saved.census().mass()) {
      warn(
          "one population is in equilibrium only together with the other; the units are those of the whole cluster");
    }
    format.write(
        file,
        catalogue.map(some -> some.columns(drawn, seed)).orElseGet(() -> drawn.columns(units)),
        format == StarFormat.NBODY6 ? List.of() : labels(saved, drawn),
        Provenance.of(saved.parameters(), 1),
        notes,
        scalars);

    Map<String, Object> row = new LinkedHashMap<>();
    row.put("stars", count);
    row.put("format", Flags.word(format));
    String plainUnits = physical ? "Msun, pc, km/s" : "Hénon";
    row.put("units", catalogue.isPresent() ? "Msun, arcsec, km/s, mas/yr" : plainUnits);
    row.putAll(notes);
    scalars.forEach(scalar -> row.put(scalar.name(), scalar.value()));
    out().print(Rows.listing(row));
  }

  private int count(Optional<Double> all) {
    if (stars == null && all.isEmpty()) {
      throw new InputException("sample needs --stars N, since the run had no cluster.stars");
    }
    return Flags.count("--stars", stars == null ? Decimals.exact(all.get()) : stars, 2, MOST_STARS);
  }

  private Map<String, String> notes(boolean isCatalogue, Optional<Band> band) {
    Map<String, String> notes = new LinkedHashMap<>();
    notes.put("seed", String.valueOf(seed));
    if (isCatalogue) {
      notes.put("axes", Catalogue.AXES);
    }
    band.ifPresent(known -> notes.put("band", known.name()));
    band.ifPresent(known -> notes.put("isochrone", known.file()));
    return notes;
  }

  private static List<Quantity> labels(SavedCluster saved, Particles drawn) {
    List<Quantity> labels = new ArrayList<>();
    labels.add(
        drawn.label(
            "component", "the star's mass component in the snapshot, from 1", c -> c + 1, 0));
    if (!saved.components().isEmpty()) {
      labels.add(
          drawn.label(
              "kind",
              Kind.CODES,
              c -> saved.components().get(c).kind().code(),
              Kind.BLACK_HOLE.code()));
      labels.add(
          drawn.label(
              "component_index",
              "its component's place in the history, from 0",
              c -> saved.indices()[c],
              -1));
    }
    if (ModelKeys.twoPopulations(saved.parameters())) {
      labels.add(
          drawn.label("population", "1 or 2", saved.parameters().setup().stars()::population, 0));
    }
    return labels;
  }

  private void warnOfFalseMasses(double trueStars, int count) {
    double factor = trueStars / count;
    if (Math.abs(factor - 1) > STELLAR_MASS_TOLERANCE) {
      warn(
          "every star's mass is scaled by %s, so that %s stars have the cluster's mass; --stars %s gives true stellar masses"
              .formatted(Decimals.rounded(factor, 3), count, (long) trueStars));
    }
  }

  /** Stars come whole, so a component with few of them gets too much mass, too little or none. */
  private void warnOfRareComponents(Census census, Particles drawn) {
    double[] numbers = census.numbers();
    for (int c = 0; c < numbers.length; c++) {
      double due = census.masses()[c] / census.mass();
      double given = drawn.massShare(c);
      if (due > 0 && Math.abs(given / due - 1) > MASS_SHARE_TOLERANCE) {
        warn(
            "component %s holds %s %% of the mass, but %s in this sample, as only one star in %s is of it; draw more stars"
                .formatted(
                    c + 1,
                    Decimals.rounded(100 * due, 2),
                    given == 0 ? "is missing" : Decimals.rounded(100 * given, 2) + " %",
                    Decimals.rounded(census.survivors() / numbers[c], 2)));
      }
    }
  }

  /** What an N-body code needs to turn Hénon units into others. */
  private static List<Quantity> henonScale(
      SavedCluster saved, Census picked, Optional<Scale> scale, int count) {
    Census census = saved.census();
    double radius = census.virialRadius();
    List<Quantity> all = new ArrayList<>();
    all.add(Quantity.scalar("virial_radius", "r_K", "the Henon unit of length", radius));
    if (!saved.parameters().get(TideKeys.BOUNDARY).equals("isolated")) {
      all.add(
          Quantity.scalar(
              "tidal_radius_henon",
              "Henon length",
              "the Jacobi radius GM/|E_tid|, NBODY6's RTIDE",
              census.jacobiRadius() / radius));
    }
    if (scale.isPresent()) {
      Scale known = scale.get();
      double mean = known.solarMasses() * picked.mass() / count;
      all.add(Quantity.scalar("virial_radius_pc", "pc", "NBODY6's RBAR", known.parsecs() * radius));
      all.add(Quantity.scalar("mean_mass_msun", "Msun", "NBODY6's ZMBAR", mean));
    }
    return all;
  }
}
