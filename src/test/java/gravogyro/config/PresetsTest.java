package gravogyro.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which physics a choice of keys gets, now and in the plans of earlier releases. */
class PresetsTest {
  private static final String PHYSICAL = "cluster.mass_msun=1e5 cluster.half_mass_radius_pc=3";

  private static List<Assignment> assignments(String words) {
    return Stream.of(words.replace("PHYSICAL", PHYSICAL).split(" +"))
        .map(Assignment::fromOption)
        .toList();
  }

  private static void assertHas(String expected, Parameters parameters) {
    for (Assignment one : assignments(expected)) {
      Parameter<?> key =
          Keys.ALL.stream().filter(each -> each.key().equals(one.key())).findFirst().orElseThrow();
      assertEquals(key.read(one), parameters.find(key), one.key());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      title=x | preset=idealised model.omega0=0 model.integrals=3 collisions.background=self-consistent binaries.heating=false tide.boundary=roche tide.escape=immediate stop.density_contrast=1e6
      cluster.stars=1e4 | binaries.heating=true binaries.ejection=true binaries.oscillations=average tide.escape=delayed cluster.coulomb_logarithm=current cluster.coulomb_factor=0.11 stop.time_trh=none
      cluster.stars=1e4 masses.bins=3 | preset=idealised cluster.coulomb_factor=0.02 stars.evolution=false
      cluster.stars=1e4 binaries.heating=false | binaries.ejection=false binaries.oscillations=resolve stop.density_contrast=1e6
      cluster.stars=1e4 model.type=plummer | tide.escape=immediate stop.time_trh=100
      cluster.stars=1e4 model.type=plummer stop.mass_fraction=0.5 | stop.time_trh=none
      collisions.background=maxwellian | model.integrals=2
      collisions.isotropic=true | model.integrals=2 collisions.background=self-consistent
      PHYSICAL | preset=realistic model.omega0=0 stars.evolution=true tide.boundary=isolated stop.age_myr=13800
      PHYSICAL stop.time_trh=0 | stop.age_myr=none
      PHYSICAL masses.values=0.5 | preset=idealised stars.evolution=false binaries.heating=true tide.boundary=isolated
      PHYSICAL tide.filling=0.5 | tide.boundary=roche tide.escape=delayed stop.age_myr=none
      PHYSICAL tide.escape=immediate | tide.boundary=roche
      PHYSICAL galaxy.radius_kpc=8 | tide.boundary=roche tide.escape=delayed
      PHYSICAL preset=paper | model.omega0=0.6 model.integrals=2 collisions.background=maxwellian masses.values=1 binaries.heating=false tide.boundary=roche tide.escape=immediate cluster.coulomb_factor=0.4 cluster.coulomb_logarithm=initial
      preset=paper cluster.stars=1e4 binaries.heating=true | binaries.ejection=false binaries.oscillations=resolve
      """)
  void theDefaultsAreTheBestPhysicsThatTheKeysAllow(String given, String expected) {
    Parameters parameters = Parameters.of(assignments(given));
    assertHas(expected, parameters);
    assertEquals(List.of(), parameters.doubts());
    Parameters saved = Parameters.saved(parameters.toToml(), "saved");
    assertEquals(parameters.toToml(), saved.toToml());
    assertEquals(List.of(), saved.doubts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PHYSICAL | preset=paper model.omega0=0.6 tide.boundary=roche
      PHYSICAL preset=realistic | model.omega0=0.6 model.integrals=3 tide.boundary=isolated stop.age_myr=none
      PHYSICAL preset=realistic tide.escape=immediate | tide.boundary=isolated
      PHYSICAL preset=realistic model.rotational_energy_fraction=0.1 galaxy.radius_kpc=8 | model.omega0=none tide.boundary=roche
      PHYSICAL preset=realistic collisions.isotropic=true | model.omega0=0 model.integrals=2
      """)
  void aPlanOfVersion2KeepsItsModels(String stored, String expected) {
    assertHas(expected, Parameters.of(ParameterMigration.complete(2, assignments(stored))));
    assertEquals(
        List.of(),
        ParameterMigration.additions(ParameterMigration.PLAN_VERSION, assignments(stored)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PHYSICAL model.omega0=0.3 | tide.boundary=roche tide.escape=immediate model.integrals=2
      PHYSICAL model.omega0=0.3 model.anisotropy_radius=5 galaxy.radius_kpc=8 | tide.escape=delayed model.integrals=3
      PHYSICAL second_population.fraction=0.01 | tide.boundary=isolated
      """)
  void aModelThatWillNotEvolveTakesOnlyShortcutsThatLeaveItTheSame(String given, String expected) {
    assertHas(expected, Parameters.of(assignments(given)).atBirthOnly());
  }

  @Test
  void aComponentOfLessThanOneStarIsCappedAndNamed() {
    String few = "cluster.stars=1000 masses.values=[1,50] masses.fractions=[0.999,0.001]";
    String capped = Parameters.of(assignments(few)).doubts().get(0);
    assertTrue(
        capped.contains("mass 50 has only 0.02 of a star at birth, so it sinks and heats no more"),
        capped);
    String gas = Parameters.of(assignments(few + " preset=paper")).doubts().get(0);
    assertTrue(gas.contains("like a gas"), gas);
  }
}
