package gravogyro.fit.likelihood;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.columns.MeasuredQuantity;
import gravogyro.measured.compare.Observed;
import gravogyro.measured.compare.Track;
import gravogyro.observe.sky.Tracer;

/**
 * One table of a fit, and what in the model stands for it.
 *
 * @param number its place among the tables, from 1
 * @param file its name, without the folder
 */
public record Dataset(
    int number,
    String file,
    byte[] bytes,
    MeasuredProfile measured,
    Track track,
    Observed stars,
    Likelihood likelihood) {
  MeasuredQuantity quantity() {
    return measured.quantity();
  }

  boolean isCounts() {
    return quantity() == MeasuredQuantity.STAR_COUNTS;
  }

  public Tracer tracer() {
    return stars.tracer();
  }

  /** Tells apart tables from one file too. */
  public String label() {
    return "table %s (%s, %s)".formatted(number, file, measured.quantity().key());
  }
}
