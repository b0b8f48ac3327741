package gravogyro.config;

import static gravogyro.config.Domain.number;
import static gravogyro.config.Parameter.NONE;
import static gravogyro.config.Parameter.optional;
import static gravogyro.config.Parameter.plain;

import java.util.List;

/** The parameters that take an initial model beyond the paper's. */
public final class ModelKeys {
  public static final Parameter<Double> ENERGY_SHARE =
      optional("model.rotational_energy_fraction", number(0, 1))
          .means("The spin as T_rot/T_kin, instead of model.omega0");
  public static final Parameter<Double> ROTATION_RADIUS =
      optional("model.rotation_radius", number(0.1, 1e6))
          .means(
              "In King radii. Rotation is rigid inside it and falls outside; none is the paper's model");
  public static final Parameter<Double> TRUNCATION =
      plain("model.truncation", "1", number(0, 3.5))
          .means("g of Gieles & Zocchi (2015): 0 is Woolley's model, 1 King's and 2 Wilson's");
  public static final Parameter<Double> ANISOTROPY_RADIUS =
      optional("model.anisotropy_radius", number(0.01, 1e9))
          .means("In King radii. Orbits are radial beyond it; needs model.integrals = 3");
  public static final Parameter<Double> SEGREGATION =
      plain("model.segregation", "0", number(0, 1))
          .means("δ: a component's velocity parameter goes as m^(−δ) at birth");

  public static final Parameter<Double> SECOND_FRACTION =
      optional("second_population.fraction", number(0, 0.99))
          .means(
              "A second population's share of the initial mass; it has the first's mass function and age");
  public static final Parameter<Double> SECOND_RADIUS_RATIO =
      plain("second_population.radius_ratio", "1", number(0.05, 20))
          .means("Its half-mass radius over the first population's");
  public static final Parameter<Double> SECOND_OMEGA0 =
      optional("second_population.omega0", number(-100, 100))
          .means(
              "Its spin, in its own King radius and dispersion; a negative one turns the other way, and none is the first's")
          .derived(
              "model.omega0",
              p ->
                  p.find(Keys.OMEGA0)
                      .filter(unused -> twoPopulations(p))
                      .map(Decimals::exact)
                      .orElse(NONE));

  static final List<Parameter<?>> SHAPE =
      List.of(ENERGY_SHARE, ROTATION_RADIUS, TRUNCATION, ANISOTROPY_RADIUS, SEGREGATION);
  static final List<Parameter<?>> SECOND =
      List.of(SECOND_FRACTION, SECOND_RADIUS_RATIO, SECOND_OMEGA0);

  private ModelKeys() {}

  public static boolean twoPopulations(Parameters p) {
    return p.find(SECOND_FRACTION).orElse(0.0) > 0;
  }

  /** Whether any population does. */
  public static boolean rotates(Parameters p) {
    return fastestOmega0(p) > 0 || p.find(ENERGY_SHARE).orElse(0.0) > 0;
  }

  /** The largest |ω0| that is given as such. */
  static double fastestOmega0(Parameters p) {
    double second = twoPopulations(p) ? p.find(SECOND_OMEGA0).orElse(0.0) : 0;
    return Math.max(p.find(Keys.OMEGA0).orElse(0.0), Math.abs(second));
  }
}
