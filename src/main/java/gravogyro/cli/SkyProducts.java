package gravogyro.cli;

import gravogyro.measured.Band;
import gravogyro.numerics.Quantity;
import gravogyro.observe.sky.BandLight;
import gravogyro.observe.sky.Census;
import gravogyro.observe.sky.Portrait;
import gravogyro.observe.sky.Projection;
import gravogyro.observe.sky.Starlight;
import gravogyro.observe.sky.Tracer;
import gravogyro.observe.sky.Units;
import gravogyro.observe.sky.Weighting;
import gravogyro.plot.drawing.Gallery;
import gravogyro.plot.reports.SkyFigures;
import gravogyro.stars.Component;
import gravogyro.store.SavedCluster;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code project} works out of a snapshot: the projections, and the light if it is known. */
final class SkyProducts {
  /** The weighted stars', and then the components' if there are several. */
  final List<Portrait> portraits = new ArrayList<>();

  private final SavedCluster lit;
  private final Weighting weighting;
  private final Projection.Viewpoint view;
  private final Units units;
  private final Optional<Band> band;
  private final Optional<Starlight> light;
  private final Optional<BandLight> inBand;

  SkyProducts(
      SavedCluster saved,
      Weighting weighting,
      Optional<Band> band,
      Projection.Viewpoint view,
      Units units) {
    this.weighting = weighting;
    this.band = band;
    this.view = view;
    this.units = units;
    lit = band.map(known -> known.lighting(saved)).orElse(saved);
    Tracer tracer = weighting.density();
    List<Projection> projections = Projection.withComponents(lit.census(), f(tracer), view);
    portraits.add(portrait(weighting, projections.get(0)));
    projections.stream().skip(1).map(Portrait::alike).forEach(portraits::add);
    Census census = tracer.within(saved.census());
    List<Projection> components =
        projections.subList(projections.size() > 1 ? 1 : 0, projections.size());
    List<Component> bolometric =
        band.map(known -> known.of(saved).components(true)).orElse(saved.components());
    light =
        Optional.of(bolometric)
            .filter(stars -> !stars.isEmpty())
            .map(stars -> new Starlight(census, stars, components, units));
    Tracer bright = tracer.replacedBy(new Tracer.Brightness());
    inBand = band.map(known -> new BandLight(known.of(saved), census, project(bright), units));
  }

  List<Quantity> summaryOfLight() {
    List<Quantity> all = new ArrayList<>(light.map(Starlight::summary).orElse(List.of()));
    inBand.map(BandLight::summary).ifPresent(all::addAll);
    return all;
  }

  List<Quantity> profilesOfLight() {
    List<Quantity> all = new ArrayList<>(light.map(Starlight::profiles).orElse(List.of()));
    inBand.map(BandLight::profile).ifPresent(all::add);
    return all;
  }

  /** With further curves, by their names. */
  void draw(Gallery page, Map<String, Weighting> curves) {
    List<Portrait> shown = new ArrayList<>(portraits.subList(0, 1));
    for (Weighting part : curves.values()) {
      shown.add(
          part.seen() instanceof Tracer.One one && portraits.size() > 1
              ? portraits.get(one.component())
              : portrait(part, project(part.density())));
    }
    SkyFigures figures = new SkyFigures(shown, weighting, List.copyOf(curves.keySet()), units);
    figures.addTo(page);
    light.ifPresent(found -> figures.addLight(page, found));
    inBand.ifPresent(found -> figures.addBand(page, found, band.orElseThrow().name()));
  }

  private Portrait portrait(Weighting stars, Projection density) {
    return new Portrait(
        density, stars.seen().equals(stars.density()) ? density : project(stars.seen()));
  }

  private Projection project(Tracer stars) {
    return new Projection(lit.census(), f(stars), view);
  }

  private double[] f(Tracer stars) {
    return stars.f(lit.census(), lit.components());
  }
}
