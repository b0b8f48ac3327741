package gravogyro.stars;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The life of a single star of one metallicity, from its mass at birth. Masses are in M☉ and ages
 * in Myr. Below the tables, lifetimes and luminosities go on as powers of the mass.
 */
public final class StellarModels {
  /** The heaviest star in the tables. */
  public static final double HEAVIEST = 100;

  private static final StellarTable.Sheet FATES = StellarTable.read("fates.csv");
  private static final StellarTable.Sheet LIGHT = StellarTable.read("luminosities.csv");
  private static final double HEAVIEST_NEUTRON_STAR = 2.5;

  private final double[] masses;
  private final double[] remnants;
  private final double[] fallbacks;
  private final double[] logMasses;
  private final double[] logLuminosities;

  /** ln m against −ln t. A spline keeps the rate of deaths smooth. */
  private final PolynomialSplineFunction turnOff;

  private final double firstSupernova;
  private final double firstBlackHole;

  public StellarModels(double metallicity) {
    StellarTable fates = new StellarTable(FATES, metallicity);
    StellarTable light = new StellarTable(LIGHT, metallicity);
    masses = fates.column("mass");
    remnants = fates.column("remnant");
    fallbacks = fates.column("fallback");
    logMasses = light.logarithms("mass");
    logLuminosities = light.logarithms("luminosity");
    double[] haste = Arrays.stream(fates.logarithms("lifetime")).map(log -> -log).toArray();
    turnOff = new SplineInterpolator().interpolate(haste, fates.logarithms("mass"));
    firstSupernova = fates.blend(StellarModels::firstSupernova);
    int hole =
        IntStream.range(0, masses.length)
            .filter(i -> remnants[i] > HEAVIEST_NEUTRON_STAR)
            .findFirst()
            .orElseThrow();
    firstBlackHole = along(remnants, masses, hole, HEAVIEST_NEUTRON_STAR);
  }

  /** The mass of the stars that die at an age, or the heaviest in the tables before any do. */
  public double turnOff(double age) {
    double[] knots = turnOff.getKnots();
    double haste = -StrictMath.log(age);
    if (haste >= knots[knots.length - 1]) {
      return HEAVIEST;
    }
    double beyond = Math.min(0, haste - knots[0]);
    double slope = turnOff.getPolynomials()[0].getCoefficients()[1];
    return StrictMath.exp(turnOff.value(Math.max(haste, knots[0])) + slope * beyond);
  }

  public double lifetime(double mass) {
    double[] knots = turnOff.getKnots();
    double shortest = -knots[knots.length - 1];
    return StrictMath.exp(
        new BrentSolver(1e-12)
            .solve(200, log -> StrictMath.log(turnOff(StrictMath.exp(log)) / mass), shortest, 100));
  }

  public double remnant(double mass) {
    return mass < masses[0] ? remnants[0] * mass / masses[0] : interpolate(masses, remnants, mass);
  }

  /** The share of a supernova's envelope that falls back, which weakens the kick as much. */
  double fallback(double mass) {
    return interpolate(masses, fallbacks, mass);
  }

  /** In L☉, at age zero. */
  public double luminosity(double mass) {
    return StrictMath.exp(interpolate(logMasses, logLuminosities, StrictMath.log(mass)));
  }

  /** The masses at birth that end as a kind of remnant. */
  MassRange progenitors(Kind kind) {
    return switch (kind) {
      case LIVING -> new MassRange(0, 0);
      case WHITE_DWARF -> new MassRange(0, firstSupernova);
      case NEUTRON_STAR -> new MassRange(firstSupernova, firstBlackHole);
      case BLACK_HOLE -> new MassRange(firstBlackHole, HEAVIEST);
    };
  }

  private static double firstSupernova(StellarTable.Sheet sheet) {
    double[] kinds = sheet.column("kind");
    double[] masses = sheet.column("mass");
    int first = 0;
    while (Kind.of(kinds[first]) == Kind.WHITE_DWARF) {
      first++;
    }
    return (masses[first - 1] + masses[first]) / 2;
  }

  private static double interpolate(double[] x, double[] y, double at) {
    int upper = 1;
    while (upper < x.length - 1 && x[upper] < at) {
      upper++;
    }
    return along(x, y, upper, at);
  }

  private static double along(double[] x, double[] y, int upper, double at) {
    double share = (at - x[upper - 1]) / (x[upper] - x[upper - 1]);
    return y[upper - 1] + share * (y[upper] - y[upper - 1]);
  }
}
