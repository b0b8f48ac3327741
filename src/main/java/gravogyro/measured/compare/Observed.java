package gravogyro.measured.compare;

import gravogyro.measured.Band;
import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.observe.sky.Tracer;
import gravogyro.store.SavedCluster;
import java.util.Optional;

/** The stars of a model that stand for the measured ones, and the band in which they shine. */
public record Observed(Tracer tracer, Optional<Band> band) {
  public Scene scene(SavedCluster saved, double inclination) {
    SavedCluster lit = band.map(known -> known.lighting(saved)).orElse(saved);
    return new Scene(lit, tracer, inclination);
  }

  /** Whether the model's light can be compared with a table as it is. */
  public boolean calibrates(MeasuredProfile table) {
    return band.isPresent()
        && table.quantity() == MeasuredQuantity.SURFACE_BRIGHTNESS
        && table.inMagnitudes()
        && tracer.ofAnyPopulation() == Tracer.Weight.LIGHT;
  }

  /** The same stars, with their light in place of the mass that it implies. */
  public Observed asLight() {
    return new Observed(tracer.replacedBy(new Tracer.Brightness()), band);
  }
}
