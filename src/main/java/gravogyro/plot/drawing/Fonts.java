package gravogyro.plot.drawing;

import gravogyro.config.InputException;
import gravogyro.config.Text;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The fonts of the figures, and labels with subscripts and superscripts. */
final class Fonts {
  static final int SMALL = 17;
  static final int LARGE = 21;

  private static final Pattern INDEX = Pattern.compile("([_^])\\{([^}]+)}");

  private Fonts() {}

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** Without fonts, Java fails deep inside the first drawing, in one of several ways. */
  static void requireFonts() {
    try {
      font(SMALL).getStringBounds("x", new FontRenderContext(null, true, true));
    } catch (RuntimeException | InternalError | LinkageError missing) {
      throw new InputException(
          "figures need fonts, and Java finds none; install fontconfig and a font such as DejaVu"
              + " (Debian: fontconfig fonts-dejavu-core libharfbuzz0b), or draw on another machine");
    }
  }

  /** Sets the marked parts of a {@link PlotAxis#label} as subscripts and superscripts. */
  static AttributedString withIndices(String label) {
    String plain = INDEX.matcher(label).replaceAll("$2");
    AttributedString text =
        new AttributedString(
            plain.isEmpty() ? " " : plain,
            Map.of(TextAttribute.FAMILY, Font.SANS_SERIF, TextAttribute.SIZE, LARGE));
    int removed = 0;
    for (MatchResult index : INDEX.matcher(label).results().toList()) {
      int start = index.start() - removed;
      text.addAttribute(
          TextAttribute.SUPERSCRIPT,
          index.group(1).equals("^")
              ? TextAttribute.SUPERSCRIPT_SUPER
              : TextAttribute.SUPERSCRIPT_SUB,
          start,
          start + index.group(2).length());
      removed += index.group().length() - index.group(2).length();
    }
    return text;
  }

  /** One line of at most so many characters. The middle goes, as names differ at their ends. */
  static String shortened(String text, int most) {
    return StringUtils.abbreviateMiddle(Text.oneLine(text), "…", most);
  }
}
