package gravogyro.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3, 6 ,9           | 3;6;9
          0:0.4:5           | 0;0.1;0.2;0.3;0.4
          -0.1:0.2:4        | -0.1;0;0.1;0.2
          1d6:1e4:3:LOG     | 1e6;100000;10000
          16:64:3:log       | 16;32;64
          [0.1,1],[0.1, 10] | [0.1,1];[0.1, 10]
          "a: b, c",d       | "a: b, c";d
          """)
  void valuesComeAsTheyWouldBeTyped(String text, String expected) {
    assertEquals(expected, String.join(";", Values.listed(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,3,0,6      | 0 comes twice
          1,000,20,500 | thousands
          0,5:1,5:3    | has a comma
          0:1:0.1      | not a step
          0:1:1e9      | from 2 to 100000
          0:1          | only --sample
          0:1:3:log    | positive
          1:2:3:ln     | FROM:TO:COUNT:log
          1,,2         | missing
          [1,2         | no partner
          """)
  void doubtfulValuesAreRefused(String text, String reason) {
    assertRefused(reason, () -> Values.listed(text));
  }

  @Property(seed = "1", tries = 500)
  void anyTextIsReadOrExplained(
      @ForAll @StringLength(max = 9) @Chars({'0', '1', '3', '.', '-', 'e', ':', ',', '[', ']', '"'})
          String text) {
    try {
      List<String> values = Values.listed(text);
      assertEquals(values.size(), values.stream().filter(v -> !v.isEmpty()).distinct().count());
    } catch (InputException explained) {
      assertTrue(explained.getMessage().length() < 200, explained.getMessage());
    }
  }

  @Test
  void theLastKeyChangesFastest() {
    Design design = Design.grid(List.of("A=1,2", "b=x,y,z"));
    assertEquals(6, design.points().size());
    assertEquals(List.of("a=1", "b=y"), design.settings(1));
    assertEquals(List.of("a=2", "b=x"), design.settings(3));
    assertRefused("varied twice", () -> Design.grid(List.of("a=1", " A=2")));
    assertRefused("at most 100000", () -> Design.grid(List.of("a=0:1:1000", "b=0:1:101")));
  }

  /** The first two coordinates of a Sobol sequence form a net, and a random sample would not. */
  @Property(seed = "2", tries = 20)
  void aSampleHasOnePointInEveryBox(@ForAll long seed, @ForAll @IntRange(max = 6) int halvings) {
    List<String> ranges = List.of("a=0:1", "b=1:100:log");
    List<List<String>> points = Design.sample(ranges, 64, seed).points();
    long boxes =
        points.stream()
            .map(point -> point.stream().mapToDouble(Double::parseDouble).toArray())
            .map(
                p ->
                    List.of(
                        (int) (p[0] * (1 << halvings)),
                        (int) (Math.log10(p[1]) / 2 * (64 >> halvings))))
            .distinct()
            .count();
    assertEquals(64, boxes);
    assertEquals(points.subList(0, 10), Design.sample(ranges, 10, seed).points());
    assertNotEquals(points, Design.sample(ranges, 64, seed + 1).points());
  }

  @Test
  void aSampleDrawsEvenlyFromAListAndTakesNoCount() {
    Design design = Design.sample(List.of("a=x,y"), 8, 1);
    assertEquals(4, design.points().stream().filter(List.of("x")::equals).count());
    assertRefused("no count", () -> Design.sample(List.of("a=0:1:5"), 8, 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n1,\"[1, 2]\"\n,3\n",
        "sep=;\nA;b;;\n1;[1, 2];;\n;;;\n;3;;\n",
        "# Two models; by hand\n\na\tb\n 1 \t[1, 2]\n\t3"
      })
  void aListOfModelsIsReadAsSpreadsheetsSaveIt(String text) {
    Design design = ModelList.parse(text, "list", false);
    assertEquals(
        List.of(List.of("a=1", "b=[1, 2]"), List.of("b=3")),
        IntStream.range(0, design.points().size()).mapToObj(design::settings).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!", "#N/A", "#NAME?", "#WERT!", "#NV", "#SPILL!"})
  void aSpreadsheetsFailedCellIsNoComment(String cell) {
    Design design = ModelList.parse("a,b\n#6,1\n" + cell + ",2\n", "list", false);
    assertEquals(List.of(List.of(cell, "2")), design.points());
  }

  @Test
  void aDoubtfulListIsRefused() {
    assertRefused("list line 2 has 3 cells", () -> ModelList.parse("a,b\n6,0,3\n", "list", false));
    assertRefused("list line 2 has 1 cells", () -> ModelList.parse("a,b\n6\n", "list", false));
    assertRefused("a row for each model", () -> ModelList.parse("a,b\n", "list", false));
    assertRefused("as CSV", () -> ModelList.parse("a,b\n\"6,1\n", "list", false));
  }

  private static void assertRefused(String reason, Runnable reading) {
    String message = assertThrows(InputException.class, reading::run).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
