package gravogyro.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stars of one metallicity leave behind, from their mass at birth. Masses are in M☉. */
final class Remnants {
  private static final double HEAVIEST_NEUTRON_STAR = 2.5;

  /** The mass of the neutron stars that electron capture makes. */
  private static final double BY_ELECTRON_CAPTURE = 1.26;

  /** The bins of black holes are even in ln m over this factor, below the heaviest. */
  private static final double BINNED_SPAN = 5;

  private static final Map<Supernovae, StellarTable.Sheet> MASSIVE =
      Map.of(
          Supernovae.DELAYED,
          StellarTable.read("delayed.csv"),
          Supernovae.RAPID,
          StellarTable.read("rapid.csv"));

  private final Polyline remnants;
  private final Polyline fallbacks;

  private final MassRange supernovae;
  private final MassRange electronCapture;

  Remnants(StellarTable fates, double metallicity, Supernovae model) {
    StellarTable massive =
        new StellarTable(Objects.requireNonNull(MASSIVE.get(model)), metallicity);
    remnants = fates.curve("remnant").until(massive.curve("remnant"));
    fallbacks = fates.curve("fallback").until(massive.curve("fallback"));
    double first = fates.blend(sheet -> before(sheet, firstSupernova(sheet)));
    supernovae = new MassRange(first, Supernovae.HEAVIEST);
    electronCapture = supernovae.below(fates.blend(sheet -> before(sheet, firstIronCore(sheet))));
  }

  double mass(double birth) {
    double lightest = remnants.x()[0];
    return birth < lightest ? remnants.y()[0] * birth / lightest : remnants.at(birth);
  }

  /** The share of a supernova's envelope that falls back, which weakens the kick as much. */
  double fallback(double birth) {
    return fallbacks.at(birth);
  }

  boolean byElectronCapture(double birth) {
    return birth > electronCapture.lightest() && birth < electronCapture.heaviest();
  }

  /**
   * Cuts the remnants of one kind into bins, from the lightest up.
   *
   * @return for each bin, the ranges of the masses at birth that end in it
   */
  List<List<MassRange>> bins(Kind kind, MassRange births, int count) {
    MassRange exploding = births.within(supernovae);
    List<List<MassRange>> bins =
        switch (kind) {
          case LIVING -> List.of();
          case WHITE_DWARF -> byBirthMass(births.below(supernovae.lightest()), count);
          case NEUTRON_STAR -> List.of(neutronStars(exploding));
          case BLACK_HOLE -> blackHoles(exploding, count);
        };
    return bins.stream().filter(bin -> !bin.isEmpty()).toList();
  }

  /** Those from electron capture have their own range, since the kicks jump at its end. */
  private List<MassRange> neutronStars(MassRange births) {
    return Stream.of(births.within(electronCapture), births.above(electronCapture.heaviest()))
        .flatMap(part -> remnants.between(0, HEAVIEST_NEUTRON_STAR, part).stream())
        .toList();
  }

  /** Their mass does not rise steadily with that at birth, and the heaviest are ejected first. */
  private List<List<MassRange>> blackHoles(MassRange births, int count) {
    List<MassRange> all = remnants.between(HEAVIEST_NEUTRON_STAR, Double.POSITIVE_INFINITY, births);
    if (all.isEmpty()) {
      return List.of();
    }
    double heaviest = remnants.highest(births);
    double[] edges = new double[count + 1];
    Arrays.setAll(
        edges,
        i ->
            Math.max(
                HEAVIEST_NEUTRON_STAR,
                heaviest * StrictMath.pow(BINNED_SPAN, (double) i / count - 1)));
    edges[0] = HEAVIEST_NEUTRON_STAR;
    edges[count] = Double.POSITIVE_INFINITY;
    return IntStream.range(0, count)
        .mapToObj(i -> remnants.between(edges[i], edges[i + 1], births))
        .toList();
  }

  private static List<List<MassRange>> byBirthMass(MassRange births, int count) {
    MassRange timely = births.above(BirthBins.LONG_LIVED);
    if (timely.isEmpty()) {
      return births.isEmpty() ? List.of() : List.of(List.of(births));
    }
    List<MassRange> bins = new ArrayList<>(timely.logarithmicBins(count));
    bins.set(0, births.below(bins.get(0).heaviest()));
    return bins.stream().map(List::of).toList();
  }

  private static int firstSupernova(StellarTable.Sheet sheet) {
    return (int)
        Arrays.stream(sheet.column("kind"))
            .filter(code -> Kind.of(code) == Kind.WHITE_DWARF)
            .count();
  }

  private static int firstIronCore(StellarTable.Sheet sheet) {
    int first = firstSupernova(sheet);
    return first
        + (int)
            Arrays.stream(sheet.column("remnant"))
                .skip(first)
                .takeWhile(mass -> mass == BY_ELECTRON_CAPTURE)
                .count();
  }

  /** The mass halfway between a row and the one before. */
  private static double before(StellarTable.Sheet sheet, int row) {
    double[] masses = sheet.column("mass");
    return (masses[row - 1] + masses[row]) / 2;
  }
}
