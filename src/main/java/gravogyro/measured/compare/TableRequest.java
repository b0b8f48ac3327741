package gravogyro.measured.compare;

import gravogyro.config.Assignment;
import gravogyro.config.InputException;
import gravogyro.config.Keys;
import gravogyro.config.MassKeys;
import gravogyro.config.ModelKeys;
import gravogyro.config.Parameters;
import gravogyro.measured.Band;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.columns.TableOptions;
import gravogyro.measured.units.Naming;
import gravogyro.observe.sky.Tracer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/**
 * Reads the {@link TableOption}s that were given, as flags or as keys.
 *
 * @param given the values of each option, as a fit file spells them; only a selection has several
 */
public record TableRequest(Function<TableOption, List<Assignment>> given, Naming naming) {
  public TableOptions options() {
    return new TableOptions(
        choice(TableOption.QUANTITY, MeasuredQuantity.values()),
        items(TableOption.COLUMNS),
        items(TableOption.OBSERVED_UNITS),
        given.apply(TableOption.SELECT).stream().map(Assignment::value).toList(),
        find(TableOption.TABLE).stream().mapToInt(table -> table.whole(1, 10_000)).findFirst(),
        find(TableOption.BACKGROUND).stream().mapToDouble(b -> b.number(0, 1e30)).findFirst(),
        find(TableOption.RADII).map(range -> range.numbers(2, 0, 1e30)).orElse(List.of()),
        naming);
  }

  public Track track(MeasuredQuantity quantity) {
    return Track.of(quantity, choice(TableOption.ALONG, Track.values()), naming);
  }

  /** The stars that the user has picked, of a model with so many components. */
  private Optional<Tracer> tracer(IntSupplier components) {
    List<TableOption> ways =
        List.of(TableOption.COMPONENT, TableOption.WEIGHT, TableOption.TRACER_MASS_MSUN);
    if (ways.stream().filter(this::has).count() > 1) {
      Stream<String> names =
          ways.stream().map(way -> naming == Naming.FLAGS ? way.flag : way.key());
      throw new InputException("give only one of %s, %s and %s".formatted(names.toArray()));
    }
    return find(TableOption.COMPONENT)
        .<Tracer>map(one -> new Tracer.One(one.whole(1, components.getAsInt())))
        .or(() -> choice(TableOption.WEIGHT, Tracer.Weight.values()))
        .or(
            () ->
                find(TableOption.TRACER_MASS_MSUN).map(m -> new Tracer.Near(m.number(1e-3, 1e3))));
  }

  /** Narrows some stars down to the population that the user has picked, if the model has two. */
  public Tracer ofPopulation(Tracer stars, Parameters model) {
    Optional<Assignment> picked = find(TableOption.POPULATION);
    if (picked.isEmpty()) {
      return stars;
    }
    int population = picked.get().whole(1, 2);
    if (!ModelKeys.twoPopulations(model)) {
      if (population == 2) {
        throw new InputException(picked.get() + " needs a model with second_population.fraction");
      }
      return stars;
    } else if (stars instanceof Tracer.One) {
      throw new InputException(
          "a component belongs to one population already, so give only one of the two");
    }
    return new Tracer.OfPopulation(stars, population);
  }

  /**
   * The stars that stand for a quantity.
   *
   * @param components how many the model has
   */
  public Observed observed(
      MeasuredQuantity quantity, Parameters model, IntSupplier components, Optional<Band> band) {
    Tracer usual = usualWeight(quantity, model, band.isPresent());
    Optional<Tracer> picked = tracer(components);
    if (picked.isPresent() && quantity == MeasuredQuantity.STAR_COUNTS) {
      throw new InputException(
          "star_counts has its own masses, so it takes no weight, tracer mass or component");
    } else if (picked.isPresent() && quantity == MeasuredQuantity.MASS_FUNCTION_SLOPE) {
      throw new InputException(
          "mass_function_slope counts all stars from 0.2 to 0.8 Msun, so it takes no weight, tracer mass or component");
    }
    return new Observed(ofPopulation(picked.orElse(usual), model), band);
  }

  /** The stars that stand for Σ, which is that of the mass unless the user picks others. */
  public Tracer ofSurfaceDensity(Parameters model, IntSupplier components) {
    return ofPopulation(tracer(components).orElse(Tracer.Weight.MASS), model);
  }

  /**
   * The default weights of every command. In an evolved cluster, observers measure the bright
   * stars, and not the remnants or the faint majority.
   */
  private static Tracer usualWeight(MeasuredQuantity quantity, Parameters model, boolean inBand) {
    boolean shines =
        inBand
            || model.get(MassKeys.EVOLUTION)
            || (quantity == MeasuredQuantity.SURFACE_BRIGHTNESS
                && model.find(Keys.SOLAR_MASSES).isPresent());
    if (quantity == MeasuredQuantity.NUMBER_DENSITY || quantity == MeasuredQuantity.STAR_COUNTS) {
      return Tracer.Weight.NUMBER;
    }
    return shines ? Tracer.Weight.LIGHT : Tracer.Weight.MASS;
  }

  public TableRequest without(TableOption ignored) {
    return new TableRequest(option -> option == ignored ? List.of() : given.apply(option), naming);
  }

  /** Reads the isochrone, if one is given. */
  public Optional<Band> band(BandReader reader) {
    List<TableOption> parts =
        List.of(TableOption.ISOCHRONE, TableOption.BAND, TableOption.EXTINCTION);
    if (parts.stream().noneMatch(this::has)) {
      return Optional.empty();
    } else if (!has(TableOption.ISOCHRONE)) {
      throw new InputException("a band and an extinction need " + naming.of("isochrone"));
    }
    return Optional.of(
        reader.read(
            find(TableOption.ISOCHRONE).orElseThrow(),
            find(TableOption.BAND).map(name -> name.value().strip()).orElse(""),
            find(TableOption.EXTINCTION).map(dimming -> dimming.number(0, 50)).orElse(0.0)));
  }

  /** Finds the file that an assignment names. */
  @FunctionalInterface
  public interface BandReader {
    Band read(Assignment file, String name, double extinction);
  }

  public boolean has(TableOption option) {
    return find(option).isPresent();
  }

  /** From "a,b" or from a list. */
  public static List<String> items(Assignment list) {
    String inside = list.value().strip().replaceFirst("(?s)^\\[(.*)]$", "$1");
    return Arrays.stream(inside.split(",", -1)).map(String::strip).toList();
  }

  private List<String> items(TableOption option) {
    return find(option).map(TableRequest::items).orElse(List.of());
  }

  private <T extends Enum<T>> Optional<T> choice(TableOption option, T[] choices) {
    List<String> words =
        Arrays.stream(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    return find(option)
        .map(word -> choices[words.indexOf(word.choice(words.toArray(String[]::new)))]);
  }

  private Optional<Assignment> find(TableOption option) {
    return given.apply(option).stream().findFirst();
  }
}
