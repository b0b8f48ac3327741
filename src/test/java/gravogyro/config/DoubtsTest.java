package gravogyro.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Clusters;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DoubtsTest {
  private static final List<String> PHYSICAL =
      List.of("cluster.mass_msun=1e5", "cluster.half_mass_radius_pc=3", "galaxy.radius_kpc=8");

  private static String doubts(Parameters base, String... settings) {
    return String.join("\n", base.with(List.of(settings)).doubts());
  }

  @Test
  void aPresetThatASavedFileOverridesNamesTheKeys() {
    String saved = Clusters.PAPER.with(PHYSICAL).toToml();
    String bySet = doubts(Parameters.parse(saved, "saved"), "preset=realistic");
    for (String key :
        List.of(
            "stars.evolution = false",
            "binaries.heating = false",
            "tide.escape = \"immediate\"",
            "masses.function = \"none\"")) {
      assertTrue(bySet.contains(key), bySet);
    }
    assertEquals(
        bySet, doubts(Parameters.parse(saved.replace("\"paper\"", "\"realistic\""), "edited")));
    assertEquals("", doubts(Parameters.parse(saved, "saved")));
  }

  @Test
  void keysThatAreMeantToChangeAPresetAreLeftAlone() {
    Parameters real =
        Clusters.PAPER.with(PHYSICAL).with(List.of("preset=realistic", "tide.escape=immediate"));
    assertEquals("", doubts(real));
    assertEquals("", doubts(Parameters.parse(real.toToml(), "saved")));
    assertTrue(
        doubts(Parameters.parse(real.toToml(), "saved"), "preset=paper")
            .contains("stars.evolution = true"));
  }

  @Test
  void aKeyWithoutEffectIsNamed() {
    for (String key :
        List.of(
            "binaries.coefficient=50",
            "collisions.order=4",
            "stars.metallicity=0.02",
            "galaxy.potential=point-mass")) {
      String doubt = doubts(Clusters.PAPER, key);
      assertTrue(doubt.startsWith(key.substring(0, key.indexOf('=')) + " has no effect"), doubt);
    }
    assertEquals(
        "",
        doubts(
            Clusters.PAPER,
            "binaries.coefficient=50",
            "binaries.heating=true",
            "cluster.stars=1e3"));
  }

  @Test
  void snapshotsBeyondTheStopAreNamed() {
    Parameters physical = Clusters.PAPER.with(PHYSICAL);
    assertTrue(
        doubts(physical, "stop.age_myr=100", "output.snapshot_ages_myr=[100, 500]")
            .contains("has 500 beyond stop.age_myr = 100"));
    assertTrue(
        doubts(physical, "output.snapshot_contrasts=[1e7, 1e8]").contains("and 1 more beyond"));
    assertEquals("", doubts(physical, "stop.time_trh=2", "output.snapshot_times_trh=2"));
  }

  @Test
  void aRunOfTheFirstReleaseKeepsItsBins() {
    String now = Clusters.PAPER.with(PHYSICAL).with(List.of("preset=realistic")).toToml();
    Parameters old = Parameters.saved(now.replace("turn_off_bin = true\n", ""), "old");
    assertTrue(Parameters.saved(now, "new").get(MassKeys.TURN_OFF_BIN));
    assertFalse(old.get(MassKeys.TURN_OFF_BIN));
    assertEquals(List.of(), old.doubts());
  }

  @Test
  void aRunOfTheFirstReleaseKeepsItsBlackHolesAndItsTwoIntegrals() {
    String now =
        Clusters.PAPER
            .with(PHYSICAL)
            .with(List.of("preset=realistic", "model.omega0=0.6"))
            .toToml();
    String keys =
        "(?m)^(integrals|j|ejection|heat_per_ejection|supernovae|energy_tolerance) = .*\n";
    Parameters old = Parameters.saved(now.replaceAll(keys, ""), "old");
    assertFalse(old.get(Keys.EJECTION));
    assertFalse(old.setup().resolution().hasThirdIntegral());
    assertEquals("coarse", old.get(MassKeys.SUPERNOVAE));
    assertEquals(Optional.empty(), old.find(Keys.ENERGY_TOLERANCE));
  }
}
