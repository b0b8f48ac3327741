package gravogyro.config;

import static gravogyro.config.Validation.refuse;

import gravogyro.model.InitialModel;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Checks the keys of the initial model, and turns them into one. */
final class ModelSetup {
  private ModelSetup() {}

  static InitialModel model(Parameters p) {
    if (Keys.plummer(p)) {
      return new InitialModel.Plummer();
    }
    double omega0 = p.find(Keys.OMEGA0).orElse(0.0);
    double second = p.find(ModelKeys.SECOND_OMEGA0).orElse(omega0);
    boolean two = ModelKeys.twoPopulations(p);
    return new InitialModel.Lowered(
        p.get(Keys.W0),
        p.get(ModelKeys.TRUNCATION),
        p.find(ModelKeys.ANISOTROPY_RADIUS).orElse(Double.POSITIVE_INFINITY),
        p.get(ModelKeys.SEGREGATION),
        new InitialModel.Rotation(
            omega0,
            p.find(ModelKeys.ENERGY_SHARE).orElse(0.0),
            p.find(ModelKeys.ROTATION_RADIUS).orElse(Double.POSITIVE_INFINITY)),
        new InitialModel.SecondPopulation(
            two ? p.get(ModelKeys.SECOND_RADIUS_RATIO) : 1,
            two && second != omega0 ? OptionalDouble.of(second) : OptionalDouble.empty()));
  }

  static void validate(Parameters p) {
    requireOneSpin(p);
    if (Keys.plummer(p)) {
      requirePlainPlummer(p);
    } else {
      refuse(p.find(Keys.W0).isEmpty(), "a King model needs model.w0");
    }
    String spin =
        p.gives(ModelKeys.ENERGY_SHARE)
            ? ModelKeys.ENERGY_SHARE.key()
            : (p.get(Keys.OMEGA0) > 0 ? Keys.OMEGA0 : ModelKeys.SECOND_OMEGA0).key();
    refuse(
        Keys.isotropic(p) && ModelKeys.rotates(p),
        "collisions.isotropic holds f = f(E), which cannot rotate, so " + spin + " must be 0");
    refuse(
        p.gives(ModelKeys.ANISOTROPY_RADIUS) && !Keys.threeIntegrals(p),
        "f(E,Jz) cannot have radial orbits, so model.anisotropy_radius needs model.integrals = 3");
    for (Parameter<?> key : ModelKeys.SECOND) {
      refuse(
          p.changes(key) && !p.gives(ModelKeys.SECOND_FRACTION),
          key.key() + " describes a second population, which needs second_population.fraction");
    }
  }

  private static void requireOneSpin(Parameters p) {
    if (p.gives(ModelKeys.ENERGY_SHARE)) {
      refuse(
          p.gives(Keys.OMEGA0),
          "give either model.omega0 or model.rotational_energy_fraction, and set the other to none");
      refuse(
          p.gives(ModelKeys.SECOND_OMEGA0),
          "model.rotational_energy_fraction gives both populations one ω0; for two spins, give model.omega0 and second_population.omega0");
    } else {
      refuse(
          p.find(Keys.OMEGA0).isEmpty(),
          "model.omega0 needs a value, unless model.rotational_energy_fraction gives the spin");
    }
  }

  private static void requirePlainPlummer(Parameters p) {
    refuse(
        p.find(Keys.OMEGA0).orElse(0.0) != 0,
        "a Plummer model does not rotate, so model.omega0 must be 0");
    refuse(p.find(Keys.W0).isPresent(), "a Plummer model has no W0, so model.w0 must be none");
    refuse(!TideKeys.isolated(p), "a Plummer model has no edge, so tide.boundary must be isolated");
    Stream.concat(ModelKeys.SHAPE.stream(), ModelKeys.SECOND.stream())
        .forEach(key -> refuse(p.changes(key), key.key() + " needs model.type = king"));
  }
}
