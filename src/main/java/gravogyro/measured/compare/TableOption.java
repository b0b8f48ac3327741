package gravogyro.measured.compare;

import java.util.Locale;

/**
 * What a user can say of a measured table. Each is a flag of {@code project}, and a key under a
 * fit's [[fit.data]].
 */
public enum TableOption {
  QUANTITY(
      "--quantity",
      "NAME",
      "What was measured: los_dispersion, los_velocity, pm_rotation, pm_dispersion, pm_dispersion_radial, pm_dispersion_tangential, pm_anisotropy, number_density, surface_brightness, ellipticity or mass_function_slope. Default: what the header says, or else los_dispersion."),
  COLUMNS(
      "--columns",
      "R,V,E[,E]",
      "The columns to read, by name or by number from 1; the lower error first."),
  OBSERVED_UNITS(
      "--observed-units",
      "R,V",
      "The table's units, such as arcsec,km/s, if it does not state them."),
  SELECT("--select", "[COLUMN=]NAME", "Take only the rows with this name. May be repeated."),
  TABLE("--table", "K", "Which of the file's tables, from 1."),
  RADII("--radii", "FROM,TO", "Take only the rows within these, in the table's unit."),
  BACKGROUND(
      "--background",
      "VALUE",
      "What is left in star counts or a brightness, in the table's unit. Default: none."),
  ALONG("--along", "WHERE", "major, minor or ring. Default: major for los_velocity, else ring."),
  COMPONENT("--component", "K", "Compare with this mass component, from 1. Default: all stars."),
  WEIGHT(
      "--weight",
      "WHAT",
      "Weight the stars by mass, light or number. Default: mass for the surface density, number for counts, and for the rest light where stars evolve or a band is given."),
  TRACER_MASS_MSUN("--tracer-mass", "MSUN", "Take only the living stars near this mass."),
  POPULATION("--population", "1|2", "Take only this population's stars. Default: both."),
  ISOCHRONE(
      "--isochrone",
      "FILE",
      "A file from MIST or PARSEC, as downloaded, which gives the stars their light."),
  BAND("--band", "NAME", "The isochrone's column to take, such as PS_r or Vmag."),
  EXTINCTION("--extinction", "MAG", "In that band. Default: 0.");

  public final String flag;
  public final String label;
  public final String help;

  TableOption(String flag, String label, String help) {
    this.flag = flag;
    this.label = label;
    this.help = help;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
