package gravogyro.cli;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.measured.Band;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Observed;
import gravogyro.measured.compare.Scene;
import gravogyro.measured.compare.TableRequest;
import gravogyro.measured.compare.Track;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Photometry;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Unit;
import gravogyro.observe.sky.Units;
import gravogyro.store.Json;
import gravogyro.store.SavedCluster;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "profile",
    description = "Prints one projected quantity at some radii, as JSON.",
    sortOptions = false)
final class ProfileCommand extends Subcommand implements Runnable {
  private static final String SURFACE_DENSITY = "surface_density";

  @Parameters(
      index = "0",
      paramLabel = "SNAPSHOT.h5",
      description = "From a run, or from model --out.")
  private Path snapshot = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "QUANTITY",
      description = "As for project's --quantity, or surface_density.")
  private String name = "";

  @Option(
      names = "--at",
      required = true,
      split = ",",
      paramLabel = "R",
      description = "The radii, in the unit of --radius-unit.")
  private List<String> radii = new ArrayList<>();

  @Option(
      names = "--radius-unit",
      paramLabel = "UNIT",
      description = "arcsec, pc or model. Default: the first of these that the scale allows.")
  private @Nullable String radiusUnit;

  @Option(names = "--inclination", required = true, paramLabel = "DEG", description = "0 to 180.")
  private String inclination = "";

  @Option(names = "--distance", paramLabel = "KPC", description = "For arcsec and mas/yr.")
  private @Nullable String distance;

  @Option(
      names = "--stars",
      paramLabel = "N",
      description = "The cluster's number of stars, for number_density. Default: the run's own.")
  private @Nullable String number;

  @Mixin private ScaleOptions scaleOptions = new ScaleOptions();

  @Override
  public void run() {
    SceneCache cache = main().scenes;
    SavedCluster saved = cache.snapshot(snapshot);
    Units units = scaleOptions.units(saved, distance);
    TableRequest request = ObservedTable.request(commandLine().getCommandSpec());
    Optional<Band> band =
        request.band((file, column, dimming) -> cache.band(Path.of(file.value()), column, dimming));
    MeasuredQuantity quantity = quantity();
    quantity.requireIn(saved.components());
    Observed stars = stars(request, quantity, saved, band);
    Scene scene = cache.scene(snapshot, stars, Flags.number("--inclination", inclination, 0, 180));
    Track track = request.track(quantity);
    Optional<Double> initial = scaleOptions.initialStars(saved, number);
    Unit unit =
        quantity == MeasuredQuantity.NUMBER_DENSITY && !name.equals(SURFACE_DENSITY)
            ? units.counts(stars.tracer().starsPerMass(saved.census(), saved.components()), initial)
            : units.observed(quantity.dimension());
    double perRadius = radiusUnit(units).perModelUnit();
    double least = quantity == MeasuredQuantity.LOS_VELOCITY ? -1e30 : 0;
    double[] values =
        radii.stream()
            .mapToDouble(text -> Flags.number("--at", text, least, 1e30) / perRadius)
            .map(radius -> scene.value(quantity, track, radius))
            .toArray();

    stars.tracer().doubt(saved.components()).ifPresent(this::warn);
    saved.census().shapeArtefact().ifPresent(this::warn);
    band.ifPresent(known -> known.doubts(saved.parameters(), saved.age()).forEach(this::warn));
    out().print(Json.line(result(values, quantity, band, units, unit)));
  }

  /** A density of mass is one of counts with another weight. */
  private MeasuredQuantity quantity() {
    Map<String, MeasuredQuantity> byName = new LinkedHashMap<>();
    MeasuredQuantity.profiles().forEach(each -> byName.put(each.key(), each));
    byName.put(SURFACE_DENSITY, MeasuredQuantity.NUMBER_DENSITY);
    String[] words = byName.keySet().toArray(String[]::new);
    name = new Assignment("quantity", name.replace('-', '_'), "profile").choice(words);
    return Objects.requireNonNull(byName.get(name));
  }

  private Observed stars(
      TableRequest request, MeasuredQuantity quantity, SavedCluster saved, Optional<Band> band) {
    IntSupplier components = saved.census().cluster()::components;
    Observed usual = request.observed(quantity, saved.parameters(), components, band);
    ObservedTable.requireKnown(usual.tracer(), saved);
    if (quantity == MeasuredQuantity.SURFACE_BRIGHTNESS) {
      if (saved.components().isEmpty() || usual.tracer().ofAnyPopulation() != Tracer.Weight.LIGHT) {
        throw new InputException(
            "surface_brightness is that of all the light, and needs a run with cluster.mass_msun");
      }
      return usual.asLight();
    }
    return name.equals(SURFACE_DENSITY)
        ? new Observed(request.ofSurfaceDensity(saved.parameters(), components), band)
        : usual;
  }

  private Unit radiusUnit(Units units) {
    if (radiusUnit == null) {
      return units.observed(Dimension.LENGTH);
    }
    Optional<Unit> unit =
        switch (new Assignment("radius-unit", radiusUnit, "profile")
            .choice("arcsec", "pc", "model")) {
          case "arcsec" -> units.angular(Dimension.LENGTH);
          case "pc" -> units.scale().map(known -> units.linear(Dimension.LENGTH));
          default -> Optional.of(Units.MODEL.linear(Dimension.LENGTH));
        };
    return unit.orElseThrow(
        () ->
            new InputException(
                "radii in " + radiusUnit + " need a physical scale, and angles a distance too"));
  }

  private static Map<String, Object> result(
      double[] values, MeasuredQuantity quantity, Optional<Band> band, Units units, Unit unit) {
    String symbol = unit.symbol();
    double[] converted = unit.convert(values);
    if (quantity == MeasuredQuantity.SURFACE_BRIGHTNESS) {
      double[] light = units.linear(Dimension.SURFACE_DENSITY).convert(values);
      symbol = band.isPresent() ? "mag/arcsec^2" : "Lsun/pc^2";
      converted = light;
      if (band.isPresent()) {
        double factor = Photometry.intensityPerLight(band.get().extinction());
        converted = Arrays.stream(light).map(x -> Photometry.magnitudeOf(factor * x)).toArray();
      }
    }
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("unit", symbol);
    result.put("values", Arrays.stream(converted).boxed().toList());
    return result;
  }
}
