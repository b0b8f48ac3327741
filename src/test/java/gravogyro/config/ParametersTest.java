package gravogyro.config;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.evolution.Setup;
import gravogyro.fixture.Clusters;
import gravogyro.model.InitialModel;
import gravogyro.process.Binaries;
import gravogyro.stars.Population;
import gravogyro.stars.UnchangingStars;
import gravogyro.tide.Isolation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParametersTest {
  private static Parameters set(String options) {
    return Clusters.PAPER.with(List.of(options.split(" ")));
  }

  @Test
  void defaultsFollowTheOtherChoices() {
    assertEquals(king(6, 0.6), Clusters.PAPER.setup().model());
    assertEquals(new Isolation(), set("model.type=plummer").setup().tide());
    Setup isotropic = set("collisions.isotropic=true").setup();
    assertEquals(king(6, 0), isotropic.model());
    assertEquals(1, isotropic.resolution().y());
    assertTrue(set("model.omega0=1.1").get(GridKeys.Y) > set("model.omega0=1").get(GridKeys.Y));
    assertEquals(8, set("collisions.order=6").get(GridKeys.DIRECTIONS));
    assertEquals(16, set("collisions.order=7").get(GridKeys.DIRECTIONS));
    assertEquals(
        Optional.empty(), set("binaries.heating=true cluster.stars=1e4").find(Keys.STOP_CONTRAST));
  }

  @Test
  void heatingHasItsStatedStrength() {
    double expected = 90 / (16 * Math.PI * Math.PI * 1e8 * Math.log(4000));
    assertEquals(
        1,
        ((Binaries) set("binaries.heating=true cluster.stars=1e4").setup().processes().get(0))
                .strength()
            / expected,
        1e-14);
    assertEquals(List.of(), set("cluster.stars=1e4").setup().processes());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2.35, -2, -1, 0.5})
  void powerLawBinsAgreeWithDirectSums(double slope) {
    int bins = 4;
    int points = 40_000;
    double[] stars = new double[bins];
    double[] mass = new double[bins];
    for (int i = 0; i < points; i++) {
      double m = 0.2 * Math.pow(10, (i + 0.5) / points);
      stars[i * bins / points] += Math.pow(m, slope + 1);
      mass[i * bins / points] += Math.pow(m, slope + 2);
    }
    double[] means = new double[bins];
    Arrays.setAll(means, bin -> mass[bin] / stars[bin]);
    Population expected = new UnchangingStars(means, mass, 0.001).atBirth();
    Population actual =
        set("masses.bins=4 masses.range=[0.2,2] masses.slope=" + slope).setup().stars().atBirth();
    assertArrayEquals(expected.masses(), actual.masses(), 1e-8);
    assertArrayEquals(expected.presentShares(), actual.presentShares(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model.w0=6",
        "preset=realistic cluster.mass_msun=1e5 cluster.half_mass_radius_pc=2",
        "preset=realistic cluster.mass_msun=1e5 cluster.half_mass_radius_pc=2 galaxy.radius_kpc=8",
        "preset=realistic cluster.mass_msun=1e5 galaxy.radius_kpc=8 masses.slopes=[-1,-2] masses.breaks=1",
        "model.type=plummer collisions.isotropic=true collisions.background=self-consistent",
        "masses.bins=10 binaries.heating=true cluster.stars=5e4 stop.mass_fraction=none",
        "masses.values=[1,2] masses.fractions=[0.9,0.1] output.snapshot_contrasts=100 title=none"
      })
  void resolvedFileGivesTheSameParameters(String options) {
    String resolved = set(options).toToml();
    assertEquals(resolved, Parameters.parse(resolved, "resolved").toToml());
  }

  @Test
  void optionsAreReadAsPeopleTypeThem() {
    Parameters typed =
        set("Model.W0=3 model.w0=7. model.type='King' stop.density_contrast=1d4 grid.x=20.0");
    assertEquals(7, typed.get(Keys.W0));
    assertEquals(1e4, typed.get(Keys.STOP_CONTRAST));
    assertEquals(20, typed.get(GridKeys.X));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model.omega=1                                  | did you mean model.omega0?
          model.ω0=0.3                                   | did you mean model.omega0?
          Ω₀=0.3                                         | did you mean model.omega0?
          model.W₀=3                                     | did you mean model.w0?
          grid.ρ=30                                      | did you mean grid.rho?
          cluster.γ=0.11                                 | did you mean cluster.coulomb_factor?
          cluster.N=1000                                 | did you mean cluster.stars?
          w0=6                                           | did you mean model.w0?
          grid.w0=6                                      | did you mean model.w0?
          stop.density=10                                | unknown key stop.density
          model.w0                                       | KEY=VALUE
          model.w0=13                                    | model.w0 = 13 is out of range; it must be a number from 0.5 to 12
          model.w0=NaN                                   | not a finite number
          model.w0=6f                                    | not a finite number
          model.w0=none                                  | needs model.w0
          model.omega0=0,6                               | decimal point
          grid.x=none                                    | whole number
          grid.x=20.5                                    | whole number
          grid.y=16                                      | odd number
          grid.y=61 grid.rays=4                          | grid.rays of at least 10
          grid.directions=12                             | multiple of 8
          model.type=kong                                | king or plummer
          model.type=plummer model.omega0=0.1            | does not rotate
          model.type=plummer model.w0=6                  | has no W0
          model.type=plummer tide.boundary=roche         | must be isolated
          collisions.isotropic=true model.omega0=0.3     | cannot rotate
          masses.values=[1,2]                            | same length, not 2 and 1
          masses.values=[1,-2] masses.fractions=[1,1]    | out of range
          masses.values=0,6                              | brackets
          masses.values=[]                               | wrong length
          masses.values=[1] masses.bins=3                | not both
          masses.slope=-2                                | needs masses.bins
          masses.bins=3 masses.range=[1,1]               | lower to a higher
          binaries.heating=true                          | needs cluster.stars
          tide.escape=delayed                            | needs cluster.stars
          cluster.coulomb_logarithm=current              | needs cluster.stars
          binaries.oscillations=average                  | needs binaries.heating
          tide.filling=1.2                               | needs tide.escape
          tide.filling=0.5 tide.boundary=isolated        | no tide for tide.filling
          preset=realistic                               | needs cluster.mass_msun
          stop.age_myr=10                                | give cluster.mass_msun
          galaxy.radius_kpc=8                            | give cluster.mass_msun
          galaxy.eccentricity=0.5                        | needs galaxy.radius_kpc
          cluster.mass_msun=1e5                          | needs a size
          cluster.mass_msun=1e5 cluster.stars=1e5        | either cluster.stars or
          cluster.mass_msun=1e5 cluster.half_mass_radius_pc=2 galaxy.radius_kpc=8 tide.filling=0.5 | each fixes the other
          masses.slopes=[-1,-2]                          | between each two
          masses.slopes=[-1,-2,-3] masses.breaks=[2,1]   | must rise
          masses.function=kroupa masses.slope=-2         | only one of
          stars.black_hole_retention=0.5                 | no remnants
          preset=realistic masses.values=1               | continuous mass function
          preset=realistic masses.range=[0.1,151]        | at or below 150
          binaries.ejection=true                         | needs binaries.heating
          model.integrals=3 collisions.isotropic=true    | model.integrals must be 2
          model.integrals=3 collisions.background=maxwellian | cannot carry anisotropy
          model.integrals=3 grid.j=9 grid.ray_points=20  | grid.j = 9 needs
          cluster.stars=10 cluster.coulomb_factor=0.1    | Coulomb logarithm
          collisions.background=self-consistent collisions.order=8 grid.directions=8 | must exceed
          """)
  void mistakesAreExplained(String options, String expected) {
    String message = assertThrows(InputException.class, () -> set(options)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void onlyStopsAndOutputMayChangeWithinARun() {
    set("stop.time_trh=2 output.checkpoint_seconds=5 title=x").requireSameEvolution(Clusters.PAPER);
    assertThrows(
        InputException.class, () -> set("time.step=0.02").requireSameEvolution(Clusters.PAPER));
  }

  /** Run with -Dupdate.docs=true to rewrite the table. */
  @Test
  void referencePageIsCurrent() throws IOException {
    Path page = Path.of("docs/parameters.md");
    String text = Files.readString(page);
    String current =
        text.substring(0, text.indexOf("| Key | Default |"))
            + "| Key | Default | Allowed | Meaning |\n| --- | --- | --- | --- |\n"
            + Keys.ALL.stream()
                .map(
                    p ->
                        "| `%s` | %s | %s | %s |\n"
                            .formatted(p.key(), p.defaultText(), p.allowed(), p.meaning()))
                .collect(joining());
    if (Boolean.getBoolean("update.docs")) {
      Files.writeString(page, current);
    }
    assertEquals(current, Files.readString(page), "run this test with -Dupdate.docs=true");
  }

  private static InitialModel king(double w0, double omega0) {
    double none = Double.POSITIVE_INFINITY;
    return new InitialModel.Lowered(
        w0,
        1,
        none,
        0,
        new InitialModel.Rotation(omega0, 0, none),
        new InitialModel.SecondPopulation(1, OptionalDouble.empty()));
  }
}
