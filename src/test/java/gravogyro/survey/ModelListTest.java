package gravogyro.survey;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelListTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title,a~#1,5~#2,6~NGC 104,7                 | line 2 may be a comment, or a model whose title
          Title;a~A;5~#B;6                            | line 3 may be a comment
          title,a,b~A,5.5,0.25~B,6,0.5~Total,11.5,0.75 | line 4 reads as a total
          a,title~5,A~5,Subtotal:~6,B                 | line 3 reads as a total
          ,a,b~0,5.0,48.0~1,6.0,64.0                  | line 1: column 1 has no key in the header
          Unnamed: 0,a~0,5                            | index=False
          '# a,b~5,48~6,64'                           | line 2: column 1 has a number for its key
          """)
  void aRowOrColumnThatMayBeNoModelsIsRefused(String text, String cause) {
    assertRefused(text, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title,a~"#1",5~# off,6~#remark~B,7      | 2
          a,title~#5,off~6,#2                     | 1
          title,a~A,3~B,6~Total mass doubled,9    | 3
          """)
  void whatOnlyResemblesThoseIsRead(String text, int models) {
    assertEquals(models, parse(text).points().size());
  }

  @Test
  @Timeout(5)
  void tensOfThousandsOfColumnsAreRefusedAtOnce() {
    String keys = IntStream.range(0, 90_000).mapToObj(i -> "k" + i).collect(joining(","));
    assertRefused(keys + "~" + "1,".repeat(90_000), "has 90000 columns");
  }

  private static Design parse(String text) {
    return ModelList.parse(text.replace('~', '\n'), "list", false);
  }

  private static void assertRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aSurveyThatHasBegunKeepsItsRows() {
    String list = "title,model.w0\n#1,4\nA,5\nB,6\nTotal,11\n";
    assertEquals(3, ModelList.parse(list, "list", true).points().size());
  }
}
