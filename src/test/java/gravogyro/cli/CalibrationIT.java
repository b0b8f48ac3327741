package gravogyro.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The error that a fit takes from the calibrated constants. */
class CalibrationIT {
  /** A small sphere, long after its collapse. The stars that it has ejected set its first mass. */
  private static final String FILE =
      """
      preset = "idealised"
      model.w0 = 7
      collisions.isotropic = true
      cluster.half_mass_radius_pc = 0.5
      grid.x = 32
      stop.age_myr = 150
      view.inclination = 90
      fit.check_grids = false
      fit.models = 13
      fit.free."cluster.mass_msun" = [2500, 4000]
      [[fit.data]]
      file = "los_dispersion.csv"
      scatter = false
      """;

  @TempDir Path folder;

  private JSONObject fittedMass(double heatPerEjection) {
    String json =
        Invocation.of(
                "fit",
                folder.resolve("fit.toml"),
                SmallRun.set("binaries.heat_per_ejection=" + heatPerEjection),
                "--ranks=1",
                "--json",
                "--out",
                folder.resolve("heat-" + heatPerEjection))
            .assertExit(0)
            .out();
    return new JSONObject(json).getJSONObject("parameters").getJSONObject("cluster.mass_msun");
  }

  @Test
  void itIsTheShiftOfAFitWithTheOtherConstant() throws IOException {
    Files.writeString(folder.resolve("fit.toml"), FILE);
    Files.writeString(
        folder.resolve("los_dispersion.csv"), "R [pc],los_dispersion [km/s],error\n0.5,1.6,0.01");
    JSONObject usual = fittedMass(2);
    double shift = Math.abs(fittedMass(2.6).getDouble("value") - usual.getDouble("value"));
    assertTrue(shift > 1, "the constant hardly acts: " + shift);
    assertEquals(shift, usual.getDouble("physics_error"), 0.15 * shift);
  }
}
