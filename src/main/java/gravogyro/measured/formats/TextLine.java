package gravogyro.measured.formats;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of plain text that is not blank, without its comment marks and remarks. */
record TextLine(int number, String text, boolean comment) {
  private static final int LONGEST = 20_000;

  private static final String HASH = "#(?!" + Text.FAILED_CELL + ")";
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(" + HASH + "#*+|%++|!++|//|\\\\) *+");
  private static final Pattern REMARK = Pattern.compile("\\s" + HASH);
  private static final Pattern BLANK_OR_RULE = Pattern.compile("[\\s,;|\"=_+:\\-]*+");

  static List<TextLine> allOf(String text, String source) {
    List<TextLine> lines = new ArrayList<>();
    int number = 0;
    for (String line : text.replaceAll("[\\p{Zs}\f]", " ").lines().toList()) {
      number++;
      if (line.length() > LONGEST) {
        throw new InputException(
            "%s line %s: is longer than %s characters".formatted(source, number, LONGEST));
      }
      Matcher mark = COMMENT.matcher(line);
      boolean comment = mark.lookingAt();
      String bare = comment ? line.substring(mark.end()) : withoutRemark(line);
      if (!BLANK_OR_RULE.matcher(bare).matches()) {
        lines.add(new TextLine(number, bare, comment));
      }
    }
    return lines;
  }

  Cells split(Separator separator) {
    return new Cells("line " + number, separator.split(text));
  }

  private static String withoutRemark(String line) {
    Matcher remark = REMARK.matcher(line);
    return remark.find(line.lastIndexOf('"') + 1) ? line.substring(0, remark.start()) : line;
  }
}
