package gravogyro.config;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Turns TOML into assignments, and its syntax errors into advice. */
final class ParameterFile {
  /** A slip, known by the look of a line without its comment. */
  private record Slip(String pattern, String advice) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(".*[“”‘’].*", "use straight quotes"),
          new Slip(
              ".*[\u00A0\u2000-\u200B\u202F\u3000].*", "replace the special space by a plain one"),
          new Slip("[^=]*\\p{IsGreek}[^=]*=.*", "spell the key in Latin letters, as in omega0"),
          new Slip(".*=.*−.*", "write the minus sign as -"),
          new Slip(
              ".*=\\s*[+-]?\\d+(,\\d+)+([eE].*)?",
              "write a decimal point, not a comma; a list needs brackets"),
          new Slip(".*=.*[\\d.][dD][+-]?\\d.*", "write the exponent with e, as in 1e6"),
          new Slip(
              ".*=(.*[^\\d])?\\.\\d.*|.*=.*\\d\\.([^\\d].*)?",
              "write a digit on both sides of the decimal point"),
          new Slip(".*=\\s*(?i:\\.?(true|false)\\.?)", "write true or false, in lower case"),
          new Slip("[^=]*=\\s*\\p{L}[^\"']*", "put the text in double quotes"),
          new Slip("[^=]*=", "the value is missing"));

  /** Twice what the longest lists need. The parser takes hundreds of bytes for each character. */
  private static final int MOST_CHARACTERS = 100_000;

  private static final int MOST_LINES = 20_000;

  private ParameterFile() {}

  static List<Assignment> parse(String text, String source) {
    requireSmall(text, source);
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      throw explain(toml.errors().get(0), text, source);
    }
    Map<String, Assignment> assignments = new LinkedHashMap<>();
    List<List<String>> paths =
        toml.keyPathSet().stream().sorted(Comparator.comparingInt(p -> line(toml, p))).toList();
    for (List<String> path : paths) {
      String origin = source + " line " + line(toml, path);
      String value = asTyped(Objects.requireNonNull(toml.get(path)));
      Assignment assignment = new Assignment(String.join(".", path), value, origin);
      Assignment earlier = assignments.put(assignment.key(), assignment);
      if (earlier != null) {
        throw new InputException(assignment + " repeats the key of " + earlier.origin());
      }
    }
    return List.copyOf(assignments.values());
  }

  private static void requireSmall(String text, String source) {
    int characters =
        text.lines().filter(line -> !line.strip().startsWith("#")).mapToInt(String::length).sum();
    if (characters > MOST_CHARACTERS || text.lines().count() > MOST_LINES) {
      throw new InputException(
          "%s is too long for a parameter file, which has at most %s lines, and %s characters outside comment lines"
              .formatted(source, MOST_LINES, MOST_CHARACTERS));
    }
  }

  private static int line(TomlTable toml, List<String> path) {
    return Objects.requireNonNull(toml.inputPositionOf(path)).line();
  }

  /** The value as it would follow {@code --set KEY=}, so that both are checked alike. */
  private static String asTyped(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(ParameterFile::asTyped).collect(joining(", ", "[", "]"));
    } else if (value instanceof Double number && Double.isFinite(number)) {
      return Decimals.exact(number);
    }
    return value instanceof TomlTable ? "{...}" : value.toString();
  }

  private static InputException explain(TomlParseError error, String text, String source) {
    int number = error.position().line();
    String line = text.lines().skip(number - 1L).findFirst().orElse("");
    String code = Assignment.shortened(line.replaceFirst("#.*", "").strip());
    String complaint = String.valueOf(error.getMessage());
    String advice =
        complaint.contains("previously defined")
            ? "it is given twice: " + complaint
            : SLIPS.stream()
                .filter(slip -> code.matches(slip.pattern()))
                .map(Slip::advice)
                .findFirst()
                .orElse(complaint);
    return new InputException(
        source + " line " + number + ": cannot read `" + code + "`: " + advice);
  }
}
