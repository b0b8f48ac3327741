package gravogyro.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.galaxy.KnownCluster;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalaxySetupTest {
  private static Parameters with(String settings) {
    return Parameters.DEFAULTS.with(List.of(settings.split(";")));
  }

  @ParameterizedTest
  @CsvSource({
    "47 Tuc, 47 Tuc",
    "47tucanae, 47 Tuc",
    "ngc 0104, NGC 104",
    "ω Cen, omega Cen",
    "Omega-Centauri, omega Cen",
    "Messier 13, M13",
    "m 2, M2",
    "Palomar 5, Pal 5",
    "Terzan_10, Ter 10"
  })
  void aNameMayBeWrittenAsPeopleDo(String typed, String name) {
    assertEquals(name, with("cluster.mass_msun=1e5;cluster.name=" + typed).get(Keys.NAME));
  }

  @Test
  void everyClusterIsFoundByEachNameAndItsSavedParametersReadAlike() {
    for (KnownCluster cluster : KnownCluster.ALL) {
      for (String name : cluster.names()) {
        Parameters named = with("cluster.mass_msun=1e5;cluster.name=" + name);
        assertEquals(cluster.velocity(), named.get(TideKeys.VELOCITY), name);
      }
    }
    String saved = with("cluster.mass_msun=1e5;cluster.name=M4").toToml();
    assertEquals(saved, Parameters.saved(saved, "saved").toToml());
  }

  @Test
  void aNameSuppliesDefaultsWhichGivenKeysOverrule() {
    Parameters named = with("cluster.mass_msun=1e6;cluster.name=47 Tuc");
    assertEquals("milky-way", named.get(TideKeys.GALACTIC_POTENTIAL));
    assertEquals(12520, named.get(Keys.STOP_AGE));
    assertEquals(0.00238, named.get(MassKeys.METALLICITY));
    Parameters simple = named.with(List.of("galaxy.radius_kpc=7", "stop.age_myr=5"));
    assertEquals("logarithmic", simple.get(TideKeys.GALACTIC_POTENTIAL));
    assertEquals(Optional.empty(), simple.find(TideKeys.POSITION));
    assertEquals(5, simple.get(Keys.STOP_AGE));
    assertTrue(
        named
            .with(List.of("cluster.name=Pal 2"))
            .doubts()
            .get(0)
            .contains("lacks the stop.age_myr"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cluster.name=47 Tuk                                        | nearest names are 47 Tuc
          cluster.name=M4                                            | the catalogue's estimate is
          cluster.mass_msun=1e5;galaxy.position_kpc=[8,1]            | needs both
          cluster.mass_msun=1e5;galaxy.radius_kpc=8;galaxy.tide_table=a | give only one
          cluster.mass_msun=1e5;cluster.name=M4;galaxy.eccentricity=0.1 | needs galaxy.radius_kpc
          cluster.mass_msun=1e5;cluster.name=M4;galaxy.velocity_km_s=[0,700,0] | come back
          cluster.mass_msun=1e5;cluster.name=M4;galaxy.position_kpc=[0,0] | from the centre
          cluster.mass_msun=1e5;cluster.name=M4;tide.escape=immediate | needs tide.escape = delayed
          cluster.stars=1000;galaxy.potential=milky-way              | goes with cluster.name
          tide.filling=1.2                                           | needs tide.escape = delayed
          cluster.stars=1000;collisions.isotropic=true;galaxy.spin_tilt=0 | no spin
          """)
  void whatMakesNoSenseIsRefused(String settings, String cause) {
    String message = assertThrows(InputException.class, () -> with(settings)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theOldRateOfEscapeIsReadWithAWarning() {
    assertTrue(
        with("cluster.stars=1000;tide.escape_rate=3").doubts().get(0).contains("is retired"));
  }
}
