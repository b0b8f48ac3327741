package gravogyro.fit;

import gravogyro.config.GridKeys;
import gravogyro.config.Keys;
import gravogyro.config.Parameter;
import gravogyro.config.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A sketch is a model on grids so coarse that it costs a quarter or less, and errs by some per
 * cent. It keeps most of its splines, without which it would lose hold of the black holes.
 */
final class Sketches {
  private static final Map<Parameter<Integer>, Integer> MOST =
      Map.of(
          GridKeys.X,
          60,
          GridKeys.Y,
          5,
          GridKeys.J,
          3,
          GridKeys.RHO,
          44,
          GridKeys.Z,
          44,
          GridKeys.RAYS,
          2,
          GridKeys.RAY_POINTS,
          12,
          GridKeys.SPEEDS,
          18,
          Keys.LEGENDRE_ORDER,
          2);

  private static final Map<Parameter<Double>, Double> LEAST =
      Map.of(Keys.TIME_STEP, 0.2, Keys.ENERGY_TOLERANCE, 1e-3);

  private Sketches() {}

  static Parameters of(Parameters model) {
    List<String> coarser = new ArrayList<>();
    MOST.forEach((key, most) -> coarser.add(key.key() + "=" + Math.min(most, model.get(key))));
    LEAST.forEach(
        (key, least) ->
            model.find(key).ifPresent(own -> coarser.add(key.key() + "=" + Math.max(least, own))));
    return model.with(coarser);
  }
}
