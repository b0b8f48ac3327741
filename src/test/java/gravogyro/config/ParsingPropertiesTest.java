package gravogyro.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.fixture.Damage;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class ParsingPropertiesTest {
  @Property(seed = "1")
  void numbersSurviveBeingWritten(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits) + 0.0;
    Assume.that(Double.isFinite(value));
    assertEquals(value, Decimals.parse(Decimals.exact(value)));
  }

  @Property(seed = "2", tries = 100)
  void anyTitleSurvivesTheResolvedFile(@ForAll @StringLength(max = 40) String middle) {
    Assume.that(middle.indexOf(Text.UNREADABLE) < 0);
    String title = "<" + middle + "\\\"\n>";
    String toml = Parameters.DEFAULTS.with(List.of("title=" + title)).toToml();
    assertEquals(title, Parameters.parse(toml, "resolved").get(Keys.TITLE));
  }

  @Property(seed = "4", tries = 300)
  void aMangledFileIsReadOrBrieflyExplained(@ForAll long seed) {
    byte[] mangled = Damage.to(Parameters.DEFAULTS.toToml().getBytes(UTF_8), new Random(seed));
    try {
      String resolved = Parameters.parse(Text.decode(mangled), "mangled").toToml();
      assertEquals(resolved, Parameters.parse(resolved, "resolved").toToml());
    } catch (InputException explained) {
      assertTrue(explained.getMessage().length() < 1000, explained.getMessage());
    }
  }

  @Property(seed = "3", tries = 300)
  void aDamagedFileIsReadOrExplained(
      @ForAll @IntRange(max = 9999) int place, @ForAll @IntRange(max = 126) int code) {
    StringBuilder toml = new StringBuilder(Parameters.DEFAULTS.toToml());
    toml.setCharAt(place % toml.length(), (char) code);
    try {
      assertTrue(Parameters.parse(toml.toString(), "damaged").setup().stars().atBirth().size() > 0);
    } catch (InputException explained) {
      assertTrue(explained.getMessage().startsWith("damaged line "), explained.getMessage());
    }
  }
}
