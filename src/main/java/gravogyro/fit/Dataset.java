package gravogyro.fit;

import gravogyro.measured.MeasuredProfile;
import gravogyro.measured.Track;
import gravogyro.observe.sky.Observable;
import gravogyro.observe.sky.Sky;
import gravogyro.observe.sky.Tracer;
import gravogyro.store.SavedCluster;

/**
 * One table of a fit, and what in the model stands for it.
 *
 * @param number its place among the tables, from 1
 * @param file its name, without the folder
 */
record Dataset(
    int number,
    String file,
    byte[] bytes,
    MeasuredProfile measured,
    Track track,
    Tracer tracer,
    Likelihood likelihood) {
  Observable observable() {
    return measured.quantity().observable();
  }

  Sky sky(SavedCluster saved, double inclination) {
    return tracer.sky(saved.census(), saved.components(), inclination);
  }

  /** Tells apart tables from one file too. */
  String label() {
    return "table %s (%s, %s)".formatted(number, file, measured.quantity().key());
  }
}
