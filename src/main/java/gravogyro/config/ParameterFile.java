package gravogyro.config;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Turns TOML into assignments, and its syntax errors into advice. */
public final class ParameterFile {
  /** A syntax error, recognised by the pattern of a line without its comment. */
  private record Mistake(String pattern, String advice) {}

  private static final List<Mistake> MISTAKES =
      List.of(
          new Mistake(".*[“”‘’].*", "use straight quotes"),
          new Mistake(
              ".*[\u00A0\u2000-\u200B\u202F\u3000].*", "replace the special space by a plain one"),
          new Mistake("[^=]*\\p{IsGreek}[^=]*=.*", "spell the key in Latin letters, as in omega0"),
          new Mistake(".*=.*−.*", "write the minus sign as -"),
          new Mistake(
              ".*=\\s*[+-]?\\d+(,\\d+)+([eE].*)?",
              "write a decimal point, not a comma; a list needs brackets"),
          new Mistake(".*=.*[\\d.][dD][+-]?\\d.*", "write the exponent with e, as in 1e6"),
          new Mistake(
              ".*=(.*[^\\d])?\\.\\d.*|.*=.*\\d\\.([^\\d].*)?",
              "write a digit on both sides of the decimal point"),
          new Mistake(".*=\\s*(?i:\\.?(true|false)\\.?)", "write true or false, in lower case"),
          new Mistake("[^=]*=\\s*\\p{L}[^\"']*", "put the text in double quotes"),
          new Mistake("[^=]*=", "the value is missing"));

  private static final Pattern LINE_NUMBER = Pattern.compile("(?<=line )\\d{1,5}(?=, column)");

  private ParameterFile() {}

  /** The keys of the second table of {@code [[a]]} come as {@code a[2].key}. */
  public static List<Assignment> parse(String text, String source) {
    TomlLines lines = new TomlLines(text, source);
    TomlParseResult toml = parsed(lines, lines.count()).orElseThrow(() -> explainCrash(lines));
    if (toml.hasErrors()) {
      throw explain(toml.errors().get(0), lines);
    }
    Map<String, Assignment> assignments = new LinkedHashMap<>();
    for (Assignment assignment : assignments(toml, "", lines)) {
      Assignment earlier = assignments.put(assignment.key(), assignment);
      if (earlier != null) {
        throw new InputException(assignment + " repeats the key of " + earlier.origin());
      }
    }
    return List.copyOf(assignments.values());
  }

  /** The first lines; nothing if the parser crashes, as it can in a broken inline table. */
  private static Optional<TomlParseResult> parsed(TomlLines lines, int count) {
    try {
      return Optional.of(Toml.parse(lines.text(count)));
    } catch (RuntimeException | AssertionError crash) {
      return Optional.empty();
    }
  }

  /** Bisects for a line at which the parser crashes. The mistake is there, or above it. */
  private static InputException explainCrash(TomlLines lines) {
    int survived = 0;
    int crashed = lines.count();
    while (crashed - survived > 1) {
      int middle = (survived + crashed) / 2;
      if (parsed(lines, middle).isPresent()) {
        survived = middle;
      } else {
        crashed = middle;
      }
    }
    return parsed(lines, survived)
        .filter(TomlParseResult::hasErrors)
        .map(above -> explain(above.errors().get(0), lines))
        .orElse(
            new InputException(
                lines.place(crashed) + ": is not valid TOML; check its braces and commas"));
  }

  private static List<Assignment> assignments(TomlTable toml, String prefix, TomlLines lines) {
    List<Assignment> all = new ArrayList<>();
    List<List<String>> paths =
        toml.keyPathSet().stream().sorted(Comparator.comparingInt(p -> line(toml, p))).toList();
    for (List<String> path : paths) {
      String key = prefix + String.join(".", path);
      Object value = Objects.requireNonNull(toml.get(path));
      if (value instanceof TomlArray array && holdsFilledTables(array)) {
        for (int i = 0; i < array.size(); i++) {
          all.addAll(assignments(array.getTable(i), key + "[" + (i + 1) + "].", lines));
        }
      } else {
        all.add(new Assignment(key, asTyped(value), lines.place(line(toml, path))));
      }
    }
    return all;
  }

  private static boolean holdsFilledTables(TomlArray array) {
    return !array.isEmpty()
        && array.toList().stream().allMatch(item -> item instanceof TomlTable t && !t.isEmpty());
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

  private static InputException explain(TomlParseError error, TomlLines lines) {
    int seen = error.position().line();
    String code = Assignment.shortened(lines.line(seen).replaceFirst("#.*", "").strip());
    String complaint =
        LINE_NUMBER
            .matcher(String.valueOf(error.getMessage()))
            .replaceAll(found -> String.valueOf(lines.number(Integer.parseInt(found.group()))))
            .replaceFirst("(?s)(.{200}).+", "$1...");
    String advice =
        complaint.contains("previously defined")
            ? "it is given twice: " + complaint
            : MISTAKES.stream()
                .filter(mistake -> code.matches(mistake.pattern()))
                .map(Mistake::advice)
                .findFirst()
                .orElse(complaint);
    return new InputException(lines.place(seen) + ": cannot read `" + code + "`: " + advice);
  }
}
