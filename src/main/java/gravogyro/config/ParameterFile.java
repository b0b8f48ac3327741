package gravogyro.config;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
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

  /** Twice what the longest lists need. The parser takes hundreds of bytes for each character. */
  private static final int MOST_CHARACTERS = 100_000;

  private static final int MOST_LINES = 20_000;

  /** Its time grows with the number of keys times that of mistakes. */
  private static final int MOST_KEYS = 1000;

  /** It also grows with the cube of the number of blank or comment lines in a row. */
  private static final int LONGEST_GAP = 200;

  private ParameterFile() {}

  /** The paths in a file start from its own folder. */
  public static List<Assignment> read(Path file) {
    return parse(Text.read(file), file.toString()).stream()
        .map(one -> one.locatedIn(file.resolveSibling("")))
        .toList();
  }

  /** The keys of the second table of {@code [[a]]} come as {@code a[2].key}. */
  public static List<Assignment> parse(String text, String source) {
    requireShort(text, source);
    TomlTable toml = parsed(text, source);
    Map<String, Assignment> assignments = new LinkedHashMap<>();
    for (Assignment assignment : assignments(toml, "", source)) {
      Assignment earlier = assignments.put(assignment.key(), assignment);
      if (earlier != null) {
        throw new InputException(assignment + " repeats the key of " + earlier.origin());
      }
    }
    return List.copyOf(assignments.values());
  }

  private static void requireShort(String text, String source) {
    List<String> lines = text.lines().limit(MOST_LINES + 1).toList();
    long keys = lines.stream().filter(line -> line.contains("=") && !code(line).isEmpty()).count();
    if (text.length() > MOST_CHARACTERS || lines.size() > MOST_LINES || keys > MOST_KEYS) {
      throw new InputException(
          "%s is too long for a parameter file, which has at most %s characters, %s lines and %s keys"
              .formatted(source, MOST_CHARACTERS, MOST_LINES, MOST_KEYS));
    }
    int gap = 0;
    for (int i = 0; i < lines.size(); i++) {
      gap = code(lines.get(i)).isEmpty() ? gap + 1 : 0;
      if (gap > LONGEST_GAP) {
        throw new InputException(
            "%s line %s: more than %s lines in a row are blank or comments; delete some"
                .formatted(source, i + 1, LONGEST_GAP));
      }
    }
  }

  private static TomlTable parsed(String text, String source) {
    TomlParseResult toml;
    try {
      toml = Toml.parse(text);
    } catch (RuntimeException | AssertionError crash) {
      throw new InputException(
          source + " is not valid TOML; check the brackets, braces and commas of its tables");
    }
    if (toml.hasErrors()) {
      throw explain(toml.errors().get(0), text, source);
    }
    return toml;
  }

  private static List<Assignment> assignments(TomlTable toml, String prefix, String source) {
    List<Assignment> all = new ArrayList<>();
    List<List<String>> paths =
        toml.keyPathSet().stream().sorted(Comparator.comparingInt(p -> line(toml, p))).toList();
    for (List<String> path : paths) {
      String key = prefix + String.join(".", path);
      Object value = Objects.requireNonNull(toml.get(path));
      if (value instanceof TomlArray array && holdsFilledTables(array)) {
        for (int i = 0; i < array.size(); i++) {
          all.addAll(assignments(array.getTable(i), key + "[" + (i + 1) + "].", source));
        }
      } else {
        all.add(new Assignment(key, asTyped(value), source + " line " + line(toml, path)));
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

  /** A line without its comment. */
  private static String code(String line) {
    return StringUtils.substringBefore(line, '#').strip();
  }

  private static InputException explain(TomlParseError error, String text, String source) {
    int line = error.position().line();
    String code = Assignment.shortened(code(text.lines().skip(line - 1L).findFirst().orElse("")));
    String complaint = StringUtils.abbreviate(String.valueOf(error.getMessage()), 200);
    String advice =
        complaint.contains("previously defined")
            ? "it is given twice: " + complaint
            : MISTAKES.stream()
                .filter(mistake -> code.matches(mistake.pattern()))
                .map(Mistake::advice)
                .findFirst()
                .orElse(complaint);
    return new InputException(
        "%s line %s: cannot read `%s`: %s".formatted(source, line, code, advice));
  }
}
