package gravogyro.stars;

import java.util.Arrays;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The life of a single star of one metallicity, from its mass at birth. Masses are in M☉ and ages
 * in Myr. Beyond the tables, lifetimes and luminosities go on as powers of the mass.
 */
public final class StellarModels {
  private static final StellarTable.Sheet FATES = StellarTable.read("fates.csv");
  private static final StellarTable.Sheet LIGHT = StellarTable.read("luminosities.csv");

  /**
   * In L☉ Myr per M☉ of core. Hydrogen gives 0.007 c², or 1.03e5, and is three quarters of the
   * fuel. Burning the helium adds a tenth of that.
   */
  private static final double ENERGY_PER_MASS = 1.03e5 * (0.75 + 0.1);

  /** The relative step of a finite difference. */
  private static final double NUDGE = 1e-3;

  private final Remnants remnants;

  /** ln L against ln m. */
  private final Polyline luminosities;

  /** ln m against −ln t. A spline keeps the rate of deaths smooth. */
  private final PolynomialSplineFunction turnOff;

  public StellarModels(double metallicity, Supernovae supernovae) {
    StellarTable fates = new StellarTable(FATES, metallicity);
    StellarTable light = new StellarTable(LIGHT, metallicity);
    remnants = new Remnants(fates, metallicity, supernovae);

    luminosities = new Polyline(light.logarithms("mass"), light.logarithms("luminosity"));
    double[] haste = Arrays.stream(fates.logarithms("lifetime")).map(log -> -log).toArray();
    turnOff = new SplineInterpolator().interpolate(haste, fates.logarithms("mass"));
  }

  /** The mass of the stars that die at an age, or the heaviest in the tables before any do. */
  public double turnOff(double age) {
    return Math.min(Supernovae.HEAVIEST, StrictMath.exp(logTurnOff(-StrictMath.log(age))));
  }

  public double lifetime(double mass) {
    double logMass = StrictMath.log(mass);
    return StrictMath.exp(
        new BrentSolver(1e-12).solve(200, log -> logTurnOff(-log) - logMass, 0, 100));
  }

  /** In L☉, at age zero. */
  public double luminosity(double mass) {
    return StrictMath.exp(luminosities.at(StrictMath.log(mass)));
  }

  /**
   * The luminosity in L☉ that evolution adds to the zero-age light, per unit of dN/dm at the
   * turn-off. By the fuel consumption theorem (Renzini & Buzzoni 1986), it is the rate of deaths
   * times the energy of a life. That energy is what it took to make the remnant from hydrogen, less
   * what the zero-age light already counts.
   */
  public double giantLight(double age) {
    double mass = turnOff(age);
    double deaths = (turnOff(age / (1 + NUDGE)) - turnOff(age * (1 + NUDGE))) / (2 * NUDGE * age);
    return deaths * Math.max(0, ENERGY_PER_MASS * remnants.mass(mass) - luminosity(mass) * age);
  }

  Remnants remnants() {
    return remnants;
  }

  private double logTurnOff(double haste) {
    double[] knots = turnOff.getKnots();
    double inside = Math.max(knots[0], Math.min(haste, knots[knots.length - 1]));
    double slope = inside == haste ? 0 : turnOff.polynomialSplineDerivative().value(inside);
    return turnOff.value(inside) + slope * (haste - inside);
  }
}
