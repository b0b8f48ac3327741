package gravogyro.plot.reports;

import static gravogyro.observe.sky.Observable.LOS_VELOCITY;
import static gravogyro.observe.sky.Observable.SURFACE_DENSITY;
import static org.apache.commons.lang3.StringUtils.capitalize;

import gravogyro.observe.sky.BandLight;
import gravogyro.observe.sky.Dimension;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Portrait;
import gravogyro.observe.sky.Projection;
import gravogyro.observe.sky.Starlight;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Unit;
import gravogyro.observe.sky.Units;
import gravogyro.observe.sky.Weighting;
import gravogyro.plot.drawing.Field;
import gravogyro.plot.drawing.Figure;
import gravogyro.plot.drawing.FigureFormat;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.drawing.LineFigure;
import gravogyro.plot.drawing.MapFigure;
import gravogyro.plot.drawing.PlotAxis;
import gravogyro.plot.drawing.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The maps and profiles of a projection.
 *
 * @param projections the weighted stars, and then any parts of the cluster
 * @param parts the names of those parts
 */
public record SkyFigures(
    List<Portrait> projections, Weighting weighting, List<String> parts, Units units) {
  private static final String MASS_TO_LIGHT = "profile_mass_to_light";
  private static final String SLOPE = "profile_mass_function_slope";
  private static final String BRIGHTNESS = "profile_surface_brightness";
  private static final String ELLIPTICITY = "profile_ellipticity";

  /** Without a least range, the rounding errors of a round or still cluster would fill a figure. */
  private static final double LEAST_RANGE = 0.01;

  /** Rotation in the other sense gets no colours if it is below this share of the fastest. */
  private static final double SLIGHT = 0.02;

  /** Every file that a projection's gallery may hold. */
  public static List<String> fileNames(FigureFormat format) {
    Stream<String> stems =
        Stream.concat(
            Stream.of(ELLIPTICITY, MASS_TO_LIGHT, SLOPE, BRIGHTNESS, ComparisonFigure.NAME),
            Arrays.stream(Observable.values()).flatMap(o -> Stream.of(mapName(o), profileName(o))));
    return Gallery.fileNames(stems, format).toList();
  }

  public void addTo(Gallery gallery) {
    gallery.heading("Maps");
    gallery.paragraph(
        capitalize(weighting.description())
            + ". The major axis is x, and with a positive spin the side x > 0 recedes. Pixels"
            + " fainter than the cluster's outskirts are blank.");
    for (Observable each : Observable.values()) {
      gallery.figure(mapName(each), map(each), title(each) + " of the stars in each pixel.");
    }
    gallery.heading("Profiles");
    gallery.paragraph("Each ends at the circle that holds 99.9 % of its stars' mass.");
    for (Observable each : Observable.values()) {
      gallery.figure(profileName(each), profile(each), "Solid: major axis. Dashed: minor axis.");
    }
    gallery.figure(
        ELLIPTICITY, ellipticity(), "The flattening of the contours of surface density.");
  }

  public void addLight(Gallery gallery, Starlight light) {
    gallery.heading("Light");
    PlotAxis ratio = PlotAxis.linear("mass_to_light", "M/L  [M_{sun}/L_{sun}]").from(0);
    gallery.figure(
        MASS_TO_LIGHT, ofRings("Mass-to-light ratio", ratio, light.massToLight()), "Bolometric.");
    if (light.hasSlope()) {
      PlotAxis slope = PlotAxis.linear("mass_function_slope", "d ln(dN/dm) / d ln m");
      gallery.figure(
          SLOPE,
          ofRings("Slope of the mass function", slope, light.slopes()),
          "Of the living stars from about 0.2 to 0.8 solar masses.");
    }
  }

  public void addBand(Gallery gallery, BandLight light, String band) {
    PlotAxis up = PlotAxis.linear("surface_brightness_mag_arcsec2", "μ  [mag arcsec^{−2}]");
    gallery.figure(
        BRIGHTNESS,
        ofRings("Surface brightness in " + band, up, light.profile().values()),
        "With extinction.");
  }

  private Figure ofRings(String title, PlotAxis up, double[] values) {
    return new LineFigure(
        title, radiusAxis("R"), up, List.of(curve("rings", projections.get(0).density(), values)));
  }

  private static String title(Observable observable) {
    return capitalize(observable.description());
  }

  private Figure map(Observable observable) {
    Projection all = projections.get(0).of(observable);
    Unit unit = units.observed(observable.dimension());
    double[] centres = length().convert(all.map().centres());
    double[] density = all.map().image(SURFACE_DENSITY);
    double[] image = unit.convert(all.map().image(observable));
    double faintest = all.sky().major(all.outskirts()).density();
    int side = centres.length;
    double[] shown = new double[image.length];
    for (int i = 0; i < image.length; i++) {
      shown[i % side * side + i / side] = density[i] > faintest ? image[i] : Double.NaN;
    }
    PlotAxis colour = axis(observable);
    if (observable.isRotation()) {
      double most = greatest(Arrays.stream(shown).map(Math::abs).toArray(), leastSpeed(observable));
      double least = Arrays.stream(shown).filter(Double::isFinite).min().orElse(0);
      boolean backwards = observable == LOS_VELOCITY || least < -SLIGHT * most;
      boolean forwards =
          !backwards || observable == LOS_VELOCITY || greatest(shown, 0) > SLIGHT * most;
      colour = colour.from(backwards ? -most : 0).to(forwards ? most : 0);
    }
    return new MapFigure(
        title(observable),
        PlotAxis.linear("x", "x").in(length()),
        PlotAxis.linear("y", "y").in(length()),
        colour,
        new Field(centres, centres, shown),
        true);
  }

  private Figure profile(Observable observable) {
    Unit unit = units.observed(observable.dimension());
    List<Series> curves = new ArrayList<>();
    for (int c = 0; c < projections.size(); c++) {
      Projection stars = projections.get(c).of(observable);
      boolean alone = projections.size() == 1;
      String name = alone ? "major axis" : name(c);
      Series major = curve(name, stars, unit.convert(stars.majorAxis(observable)));
      String minorName = alone ? "minor axis" : name + ", minor axis";
      Series minor = curve(minorName, stars, unit.convert(stars.minorAxis(observable)));
      curves.add(major);
      curves.add((alone ? minor : minor.following(major)).as(Series.Mark.DASHES));
    }
    PlotAxis up =
        observable == SURFACE_DENSITY
            ? axis(observable)
            : fromZero(axis(observable), curves, leastSpeed(observable));
    return new LineFigure(title(observable), radiusAxis("R"), up, curves);
  }

  private Figure ellipticity() {
    List<Series> curves = new ArrayList<>();
    for (int c = 0; c < projections.size(); c++) {
      double[] defined =
          Arrays.stream(projections.get(c).seen().ellipticities())
              .map(e -> e < 1 ? e : Double.NaN)
              .toArray();
      curves.add(curve(name(c), projections.get(c).seen(), defined));
    }
    PlotAxis up = fromZero(PlotAxis.linear("ellipticity", "1 − b/a"), curves, LEAST_RANGE);
    return new LineFigure("Projected ellipticity", radiusAxis("a"), up, curves);
  }

  /** Leaves out the centre, which a logarithmic axis cannot show, and all beyond the outskirts. */
  private Series curve(String name, Projection stars, double[] values) {
    double[] radii = stars.radii();
    int end = Math.max(1, (int) Arrays.stream(radii).filter(r -> r < stars.outskirts()).count());
    return Series.of(
        name,
        length().convert(Arrays.copyOfRange(radii, 1, end)),
        Arrays.copyOfRange(values, 1, end));
  }

  private static PlotAxis fromZero(PlotAxis axis, List<Series> curves, double leastRange) {
    double[] values =
        curves.stream()
            .flatMapToDouble(curve -> Arrays.stream(curve.y()))
            .filter(Double::isFinite)
            .toArray();
    double top = 1.05 * greatest(values, leastRange);
    return axis.from(Math.min(0, Arrays.stream(values).min().orElse(0)) - 0.02 * top).to(top);
  }

  private static double greatest(double[] values, double least) {
    return Arrays.stream(values).filter(Double::isFinite).reduce(least, Math::max);
  }

  private double leastSpeed(Observable observable) {
    if (observable == Observable.PM_ANISOTROPY) {
      return LEAST_RANGE;
    }
    double dispersion = Observable.LOS_DISPERSION.of(projections.get(0).seen().centre());
    return LEAST_RANGE * dispersion * units.observed(observable.dimension()).perModelUnit();
  }

  private PlotAxis axis(Observable observable) {
    return PlotAxis.of(observable.key(), observable.symbol(), observable == SURFACE_DENSITY)
        .in(units.observed(observable.dimension()));
  }

  private PlotAxis radiusAxis(String symbol) {
    return PlotAxis.logarithmic("radius", symbol).in(length());
  }

  private Unit length() {
    return units.observed(Dimension.LENGTH);
  }

  private String name(int number) {
    boolean all = weighting.density() == Tracer.Weight.MASS;
    String first = all ? "all stars" : weighting.density().description();
    return number == 0 ? first : parts.get(number - 1);
  }

  private static String mapName(Observable observable) {
    return "map_" + observable.key();
  }

  private static String profileName(Observable observable) {
    return "profile_" + observable.key();
  }
}
