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

  private final Remnants remnants;
  private final double heaviest;

  /** ln L against ln m. */
  private final Polyline luminosities;

  /** ln m against −ln t. A spline keeps the rate of deaths smooth. */
  private final PolynomialSplineFunction turnOff;

  public StellarModels(double metallicity, Supernovae supernovae) {
    StellarTable fates = new StellarTable(FATES, metallicity);
    StellarTable light = new StellarTable(LIGHT, metallicity);
    remnants = new Remnants(fates, metallicity, supernovae);
    heaviest = supernovae.heaviest();
    luminosities = new Polyline(light.logarithms("mass"), light.logarithms("luminosity"));
    double[] haste = Arrays.stream(fates.logarithms("lifetime")).map(log -> -log).toArray();
    turnOff = new SplineInterpolator().interpolate(haste, fates.logarithms("mass"));
  }

  /** The mass of the stars that die at an age, or the heaviest in the tables before any do. */
  public double turnOff(double age) {
    return Math.min(heaviest, StrictMath.exp(logTurnOff(-StrictMath.log(age))));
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
