package gravogyro.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Clusters;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParameterWarningsTest {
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
  void aRetiredKeyIsNamedWhereItWouldHaveMattered() {
    Parameters real = Parameters.DEFAULTS.with(PHYSICAL);
    assertEquals("", doubts(real, "masses.turn_off_bin=true", "stars.giant_light=true"));
    assertEquals(
        "", doubts(Clusters.PAPER, "masses.turn_off_bin=false", "stars.supernovae=coarse"));
    for (String old :
        List.of(
            "masses.turn_off_bin=false", "stars.giant_light=false", "stars.supernovae=coarse")) {
      assertTrue(doubts(real, old).startsWith(old.replace("=", " = ") + " is retired"), old);
      assertEquals(real.toToml(), real.with(List.of(old)).toToml());
    }
  }
}
