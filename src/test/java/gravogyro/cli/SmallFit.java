package gravogyro.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A fit of dispersions that needs only one short run and its reruns, as the distance alone is free.
 */
record SmallFit(Path folder) {
  private static final String FILE =
      """
      model = { w0 = 5, omega0 = 0 }
      cluster = { mass_msun = 1e5, half_mass_radius_pc = 3 }
      stop.age_myr = 10
      view.inclination = 60
      fit.check_grids = false
      fit.free.distance_kpc = [2, 8]
      [[fit.data]]
      file = "table_1.csv"
      """;

  static SmallFit in(Path folder) throws IOException {
    Files.writeString(folder.resolve("fit.toml"), FILE);
    Files.writeString(
        folder.resolve("table_1.csv"),
        "R [arcsec],los_dispersion [km/s],error\n10,5.6,0.3\n100,4.7,0.3\n300,3,0.3\n");
    return new SmallFit(folder);
  }

  Invocation with(Object... flags) {
    return Invocation.of(
        "fit", folder.resolve("fit.toml"), SmallRun.GRID, "--ranks=1", Invocation.words(flags));
  }
}
