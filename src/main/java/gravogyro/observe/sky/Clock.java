package gravogyro.observe.sky;

import static gravogyro.observe.NamedColumn.column;

import gravogyro.numerics.Quantity;
import gravogyro.process.CoulombLogarithm;
import java.util.List;

/**
 * Turns a run's times into megayears. Relaxation is slower the more stars share the mass, so this
 * alone among the units needs their number.
 *
 * @param coulombFactor γ in lnΛ = ln(γN), for which t0 takes the initial N
 */
public record Clock(Census census, Scale scale, double initialStars, double coulombFactor) {
  /** The times of a snapshot that was taken at {@code time}, in units of t0. */
  public List<Quantity> readings(double time) {
    double unit = scale.relaxationMegayears(initialStars, coulombFactor);
    return List.of(
        column("stars", "1", "the number of stars now").of(stars()),
        column("age_myr", "Myr", "the time since the run began").of(age(time)),
        column("half_mass_relaxation_time_myr", "Myr", "t_rh now").of(unit * halfMassRelaxation()),
        column("time_unit_myr", "Myr", "t0, the run's unit of time").of(unit),
        column("length_unit_pc", "pc", "r_K, the run's unit of length").of(scale.parsecs()),
        column("mass_unit_msun", "Msun", "M0, the run's unit of mass").of(scale.solarMasses()),
        column("velocity_unit_km_s", "km/s", "sqrt(G M0/r_K), the run's unit of velocity")
            .of(scale.kilometresPerSecond()));
  }

  /** A time in units of t0, in Myr. */
  public double age(double time) {
    return scale.relaxationMegayears(initialStars, coulombFactor) * time;
  }

  /** The number of stars now. */
  public double stars() {
    return initialStars * census.survivors();
  }

  /** t_rh in units of t0, with the present mean mass and the present lnΛ of a run. */
  private double halfMassRelaxation() {
    return new CoulombLogarithm(StrictMath.log(coulombFactor * initialStars), true)
        .relaxationTime(
            census.structure().relaxationTime(census.mass()), census.mass(), census.survivors());
  }
}
