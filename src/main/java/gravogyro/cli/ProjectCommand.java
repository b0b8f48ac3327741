package gravogyro.cli;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.TideKeys;
import gravogyro.measured.Band;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Comparison;
import gravogyro.measured.compare.TableOption;
import gravogyro.measured.compare.TableRequest;
import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.Clock;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Projection;
import gravogyro.observe.sky.ProjectionArrays;
import gravogyro.observe.sky.Scale;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import gravogyro.observe.sky.Weighting;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.reports.ComparisonFigure;
import gravogyro.plot.reports.SkyFigures;
import gravogyro.store.AtomicFile;
import gravogyro.store.Json;
import gravogyro.store.ProjectionFiles;
import gravogyro.store.Provenance;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "project", description = "Shows what an observer would see.", sortOptions = false)
final class ProjectCommand extends Subcommand implements Runnable {
  private static final int MOST_PIXELS = 513;

  /** A rescaling by less than this only rounds the snapshot's own values. */
  private static final double SAME = 0.01;

  @Parameters(paramLabel = "SNAPSHOT.h5", description = "From a run, or from model --out.")
  private Path snapshot = Path.of("");

  @Option(
      names = "--inclination",
      required = true,
      paramLabel = "DEG",
      description = "From 0 (face-on) through 90 (edge-on) to 180, turning the other way.")
  private String inclination = "";

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "The output folder.")
  private Path folder = Path.of("");

  @Mixin private ScaleOptions scaleOptions = new ScaleOptions();

  @Option(
      names = "--stars",
      paramLabel = "N",
      description = "Its number of stars then. Default: what is left of the run's own.")
  private @Nullable String stars;

  @Option(
      names = "--distance",
      paramLabel = "KPC",
      description = "Adds results in arcsec and mas/yr.")
  private @Nullable String distance;

  @Option(
      names = "--field",
      paramLabel = "RADII",
      description =
          "The maps' half-width, in half-mass radii. Default: the whole cluster, but at most 10.")
  private @Nullable String field;

  @Option(
      names = "--pixels",
      paramLabel = "N",
      description = "Pixels along a map's side; odd. Default: 129.")
  private String pixels = "129";

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--no-figures", description = "Write numbers only, which needs no fonts.")
  private boolean noFigures;

  @Option(
      names = "--curves",
      split = ",",
      paramLabel = "all|K",
      description = "Also draw the profiles of these mass components, from 1.")
  private List<String> curves = new ArrayList<>();

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private OverwriteOption overwrite = new OverwriteOption();

  @Option(
      names = "--observed",
      paramLabel = "FILE",
      description =
          "Overlay a measured profile (text, FITS, VOTable, ECSV, IPAC or MRT) and print chi-squared.")
  private @Nullable Path table;

  @Override
  public void run() {
    double degrees = Flags.number("--inclination", inclination, 0, 180);
    SavedCluster saved = SavedCluster.read(snapshot);
    Projection.Viewpoint view = view(degrees, saved);
    Units units = scaleOptions.units(saved, distance);
    if (units.scale().isEmpty() && stars != null) {
      throw new InputException("--stars" + ScaleOptions.NEEDED);
    }
    List<Quantity> general = general(degrees, saved, units);
    TableRequest request = ObservedTable.request(commandLine().getCommandSpec());
    if (table == null) {
      ObservedTable.requireNoFlags(request);
    }
    Optional<Band> band = ObservedTable.band(request);
    band.ifPresent(known -> known.of(saved));
    Weighting weighting = weighting(request, saved, band);
    Optional<ObservedTable> observed =
        Optional.ofNullable(table)
            .map(file -> ObservedTable.read(file, request, band, saved, units));
    Map<String, Weighting> parts = Curves.of(curves, saved, weighting);
    if (observed.isPresent() && observed.get().stars().tracer() instanceof Tracer.One one) {
      parts.putAll(Curves.of(List.of(String.valueOf(one.component())), saved, weighting));
    }
    Optional<Gallery> gallery = prepareOutput(degrees, saved, request);

    weighting.seen().doubt(saved.components()).ifPresent(this::warn);
    saved.census().shapeArtefact().ifPresent(this::warn);
    units.scale().flatMap(scale -> rescaling(saved, scale)).ifPresent(this::warn);
    band.ifPresent(known -> known.doubts(saved.parameters(), saved.age()).forEach(this::warn));

    SkyProducts sky = new SkyProducts(saved, weighting, band, view, units);
    general.addAll(sky.summaryOfLight());
    List<ProjectionArrays> arrays =
        sky.portraits.stream().map(p -> new ProjectionArrays(p, units)).toList();
    Optional<Comparison> comparison = observed.map(data -> data.compare(saved, degrees, units));
    observed.ifPresent(data -> data.measured().warnings().forEach(this::warn));
    comparison.ifPresent(found -> found.warnings().forEach(this::warn));
    comparison.ifPresent(found -> general.addAll(found.summary()));
    Map<String, String> notes = new LinkedHashMap<>();
    if (!weighting.isPlain()) {
      notes.put("tracer", weighting.description());
    }
    band.ifPresent(known -> notes.put("band", known.name()));
    observed.ifPresent(data -> notes.putAll(data.notes()));
    new ProjectionFiles(folder, arrays)
        .write(
            Provenance.of(saved.parameters(), 1),
            notes,
            general,
            comparison.map(Comparison::table).orElse(List.of()),
            sky.profilesOfLight());
    gallery.ifPresent(
        page -> {
          comparison.ifPresent(found -> ComparisonFigure.addTo(page, found, String.valueOf(table)));
          sky.draw(page, parts);
          page.finish();
        });

    Map<String, Object> row = new LinkedHashMap<>();
    Stream.concat(arrays.get(0).summary().stream(), general.stream())
        .forEach(scalar -> row.put(scalar.name(), scalar.value()));
    row.putAll(notes);
    out().print(json ? Json.line(row) : Rows.listing(row));
  }

  /** The stars of the whole projection. A single component is picked for the comparison alone. */
  private static Weighting weighting(
      TableRequest request, SavedCluster saved, Optional<Band> band) {
    TableRequest whole = request.without(TableOption.COMPONENT);
    IntSupplier components = saved.census().cluster()::components;
    Tracer seen =
        whole
            .observed(MeasuredQuantity.LOS_DISPERSION, saved.parameters(), components, band)
            .tracer();
    ObservedTable.requireKnown(seen, saved);
    return new Weighting(whole.ofSurfaceDensity(saved.parameters(), components), seen);
  }

  private Projection.Viewpoint view(double degrees, SavedCluster saved) {
    int side = Flags.count("--pixels", pixels, 3, MOST_PIXELS);
    if (side % 2 == 0) {
      throw new InputException(
          "--pixels must be odd, so that a pixel lies on the centre, not " + side);
    }
    double radius = saved.census().structure().halfMassRadius();
    OptionalDouble radii = Flags.optional("--field", field, 1e-6, 1e4);
    return new Projection.Viewpoint(
        degrees, radii.stream().map(each -> radius * each).findFirst(), side);
  }

  /** The results that do not depend on which stars are taken. */
  private List<Quantity> general(double degrees, SavedCluster saved, Units units) {
    List<Quantity> all = new ArrayList<>();
    String angle = "angle between the line of sight and the rotation axis";
    all.add(Quantity.scalar("inclination", "deg", angle, degrees));
    units
        .kiloparsecs()
        .ifPresent(kpc -> all.add(Quantity.scalar("distance_kpc", "kpc", "distance", kpc)));
    all.addAll(
        units.express(
            "half_mass_radius",
            "radius of the sphere that holds half the mass",
            Dimension.LENGTH,
            new int[0],
            saved.census().structure().halfMassRadius()));
    all.add(SavedCluster.timeDataset(saved.timeTrh()));
    units.scale().ifPresent(scale -> all.addAll(clock(saved, scale).readings(saved.time())));
    return all;
  }

  /** A run that knew its number of stars, or its size, holds for no other. */
  private Optional<String> rescaling(SavedCluster saved, Scale scale) {
    Clock clock = clock(saved, scale);
    double own = saved.parameters().stars().orElse(clock.initialStars());
    if (saved.scale().isPresent()) {
      double age =
          new Clock(saved.census(), saved.scale().get(), own, clock.coulombFactor())
              .age(saved.time());
      if (Math.abs(clock.age(saved.time()) - age) > SAME * age) {
        return Optional.of(
            "at this scale the snapshot is %s Myr old, not its own %s Myr, but its stars and its tide are still those of the run; leave out --mass, --half-mass-radius and --stars to keep its age"
                .formatted(Decimals.rounded(clock.age(saved.time()), 4), Decimals.rounded(age, 4)));
      }
    }
    boolean bound = saved.parameters().get(Keys.HEATING) || TideKeys.delayed(saved.parameters());
    if (bound && saved.time() > 0 && Math.abs(clock.initialStars() / own - 1) > SAME) {
      return Optional.of(
          "binary heating and delayed escape depend on the number of stars, so this snapshot holds only for its own %s; leave out --stars and any rescaling"
              .formatted(Decimals.rounded(own * saved.census().survivors(), 4)));
    }
    return Optional.empty();
  }

  private Clock clock(SavedCluster saved, Scale scale) {
    String missing = "physical units need --stars too, since the run had no cluster.stars";
    double initial =
        scaleOptions.initialStars(saved, stars).orElseThrow(() -> new InputException(missing));
    Clock clock =
        new Clock(saved.census(), scale, initial, saved.parameters().get(Keys.COULOMB_FACTOR));
    if (clock.coulombFactor() * initial <= 1) {
      throw new InputException(
          "%s stars are too few for a positive Coulomb logarithm; give more with --stars"
              .formatted(Decimals.rounded(clock.stars(), 3)));
    }
    return clock;
  }

  private Optional<Gallery> prepareOutput(
      double degrees, SavedCluster saved, TableRequest request) {
    if (folder.toString().isEmpty()) {
      throw new InputException("the name of the output folder is empty");
    }
    List<Path> inputs =
        Stream.concat(ObservedTable.inputs(snapshot, request).stream(), Stream.ofNullable(table))
            .toList();
    Stream.concat(ProjectionFiles.NAMES.stream(), SkyFigures.fileNames(format.chosen).stream())
        .forEach(name -> overwrite.requireFree(folder.resolve(name), inputs));
    AtomicFile.prepareFolder(folder);
    String title = saved.parameters().get(Keys.TITLE);
    String heading =
        "%s at t = %s t_rh, inclined by %s°"
            .formatted(
                title.isEmpty() ? snapshot : title,
                Decimals.rounded(saved.timeTrh(), 4),
                Decimals.exact(degrees));
    return noFigures ? Optional.empty() : Optional.of(new Gallery(folder, format.chosen, heading));
  }
}
