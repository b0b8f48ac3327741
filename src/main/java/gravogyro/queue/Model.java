package gravogyro.queue;

import gravogyro.config.Parameters;
import java.util.function.Supplier;

/**
 * One entry of a {@link ModelQueue}.
 *
 * @param label tells it from the others, as in "model.w0=6 model.omega0=0.3". A recorded outcome is
 *     given back only for the same label.
 * @param parameters are asked for only if the model has to be run
 * @param isScratch whether only its outcome counts, and neither its folder nor its warnings
 */
public record Model(String label, Supplier<Parameters> parameters, boolean isScratch) {
  public Model(String label, Supplier<Parameters> parameters) {
    this(label, parameters, false);
  }
}
