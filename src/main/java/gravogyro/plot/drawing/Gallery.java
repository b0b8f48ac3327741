package gravogyro.plot.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import gravogyro.config.Text;
import gravogyro.store.AtomicFile;
import gravogyro.store.Csv;
import gravogyro.store.OwnFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.text.translate.EntityArrays;
import org.apache.commons.text.translate.LookupTranslator;

/**
 * A folder of figures and tables, and an index.html that shows them without a network. Every text
 * is plain, and every {@code name} is a file name of the program's choosing, without extension.
 */
public final class Gallery {
  private static final String INDEX = "index.html";

  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="generator" content="gravogyro">
      """;
  private static final String STYLE =
      """
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #222; background: #fff;
        max-width: 1500px; margin: 0 auto; padding: 0 24px 48px; display: grid; gap: 8px 32px;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 520px), 1fr)); }
      body > :not(figure) { grid-column: 1 / -1; margin: 4px 0; overflow-wrap: anywhere; }
      body > :is(h1, h2) { margin-top: 28px; border-bottom: 1px solid #ccc; }
      figure { margin: 8px 0; }
      .wide { grid-column: 1 / -1; max-width: 1000px; }
      figcaption { font-size: 14px; color: #444; }
      img { width: 100%; height: auto; }
      a { color: #0072b2; }
      .table { overflow-x: auto; }
      table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
      th, td { padding: 4px 10px; text-align: right; border-bottom: 1px solid #ddd;
        overflow-wrap: normal; }
      td:first-child { min-width: 7em; }
      tr > :first-child { text-align: left; }
      .number { white-space: nowrap; }
      </style>
      """;

  private final Path folder;
  private final FigureFormat format;
  private final BiConsumer<Path, AtomicFile.Content> writer;
  private final StringBuilder page = new StringBuilder(HEAD + STYLE);

  private Gallery(
      Path folder, FigureFormat format, String title, BiConsumer<Path, AtomicFile.Content> writer) {
    this.format = format;
    this.folder = folder;
    this.writer = writer;
    page.append(element("title", title)).append(element("h1", title));
  }

  /**
   * For a caller that has made sure that it may replace the files. Refuses, before any work, a
   * machine without fonts and a folder with someone else's page.
   */
  public Gallery(Path folder, FigureFormat format, String title) {
    this(folder, format, title, AtomicFile::write);
    prepare();
    if (Files.exists(index()) && !isPage(index())) {
      throw new InputException(index() + " was not made by gravogyro; choose another --out");
    }
  }

  /** Replaces no files but those of {@code own}, and returns the path of the page. */
  public static Path write(
      OwnFiles own, FigureFormat format, String title, Consumer<Gallery> content) {
    Gallery gallery =
        new Gallery(
            own.folder(),
            format,
            title,
            (file, bytes) -> own.write(file, f -> AtomicFile.write(f, bytes)));
    gallery.prepare();
    content.accept(gallery);
    return gallery.finish();
  }

  /**
   * The gallery of {@code plot}. If other files are in the way, none is written before {@code
   * permission} has been given each of them, and has not thrown.
   */
  public static Path plot(
      Path folder,
      FigureFormat format,
      Consumer<Path> permission,
      String title,
      Consumer<Gallery> content) {
    OwnFiles own = new OwnFiles(folder, "plot");
    if (Files.isDirectory(folder)) {

      List<Path> files = new ArrayList<>();
      Gallery unwritten = new Gallery(folder, format, title, (file, bytes) -> files.add(file));
      content.accept(unwritten);
      unwritten.finish();
      own.claim(files, permission);
    }
    return write(own, format, title, content);
  }

  /** The page, and the two files of each of these figures. */
  public static Stream<String> fileNames(Stream<String> figures, FigureFormat format) {
    return Stream.concat(
        Stream.of(INDEX), figures.flatMap(name -> Stream.of(format.fileName(name), name + ".csv")));
  }

  public void heading(String text) {
    page.append(element("h2", text));
  }

  public void paragraph(String text) {
    page.append(element("p", text));
  }

  /** Writes the figure, and name.csv. A figure of many panels gets a row of its own. */
  public void figure(String name, Figure figure, String caption) {
    String tag = figure instanceof CornerFigure ? "<figure class=\"wide\">" : "<figure>";
    StringBuilder size = new StringBuilder();
    String picture = format.fileName(name);
    writer.accept(
        folder.resolve(picture),
        file -> {
          Drawing drawing = figure.draw();
          size.append(" width=\"" + Drawing.PIXELS_PER_POINT * drawing.width() + "\"");
          size.append(" height=\"" + Drawing.PIXELS_PER_POINT * drawing.height() + "\"");
          format.write(drawing, file);
        });
    numbers(name, figure::numbers);
    String shown =
        format == FigureFormat.PDF
            ? escaped(figure.title())
            : "<img src=\"" + picture + "\"" + size + " alt=\"" + escaped(figure.title()) + "\">";
    page.append(tag + "<a href=\"" + picture + "\">" + shown + "</a>\n")
        .append("<figcaption>" + escaped(caption) + " " + link(name) + "</figcaption></figure>\n");
  }

  /** Shows rows of {@link Csv} cells, the header first, and writes them to name.csv. */
  public void table(String name, List<? extends List<?>> rows) {
    table(name, rows, rows);
  }

  /** Shows an extract of the rows that go to name.csv. */
  public void table(String name, List<? extends List<?>> shown, List<? extends List<?>> rows) {
    numbers(name, () -> rows);
    page.append("<div class=\"table\"><table>\n<tr>");
    shown.get(0).forEach(title -> page.append(element("th", title.toString())));
    for (List<?> row : shown.subList(1, shown.size())) {
      page.append("<tr>");
      row.forEach(value -> page.append(cell(value)));
    }
    page.append("</table></div>\n<p>" + link(name) + "</p>\n");
  }

  private void numbers(String name, Supplier<List<? extends List<?>>> rows) {
    writer.accept(
        folder.resolve(name + ".csv"),
        file -> Files.writeString(file, rows.get().stream().map(Csv::row).collect(joining())));
  }

  /** Writes the page, and returns its path. */
  public Path finish() {
    writer.accept(index(), file -> Files.writeString(file, page + "</html>\n"));
    return index();
  }

  /** Whether a file is the page of a gallery. */
  private static boolean isPage(Path file) {
    try (InputStream old = Files.newInputStream(file)) {
      return new String(old.readNBytes(HEAD.length()), UTF_8).equals(HEAD);
    } catch (IOException e) {
      throw new InputException("cannot read " + file, e);
    }
  }

  private void prepare() {
    Fonts.requireFonts();
    AtomicFile.prepareFile(index());
  }

  private Path index() {
    return folder.resolve(INDEX);
  }

  private static String cell(Object value) {
    if (value instanceof Optional<?> optional) {
      return cell(optional.isPresent() ? optional.get() : Double.NaN);
    } else if (value instanceof Number number) {
      double real = number.doubleValue();
      String digits = Double.isFinite(real) ? Decimals.rounded(real, 4) : "–";
      return "<td class=\"number\">" + (value instanceof Double ? digits : value) + "</td>\n";
    }
    return element("td", value.toString());
  }

  private static String link(String name) {
    return "<a href=\"" + name + ".csv\">" + name + ".csv</a>";
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  private static String escaped(String text) {
    return new LookupTranslator(EntityArrays.BASIC_ESCAPE).translate(Text.oneLine(text));
  }
}
