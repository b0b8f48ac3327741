package gravogyro.plot.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gravogyro.config.InputException;
import gravogyro.plot.drawing.Ticks.Tick;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
  private static final PlotAxis LINEAR = PlotAxis.linear("x", "x_{1}^{2}");
  private static final PlotAxis LOGARITHMIC = PlotAxis.logarithmic("y", "y");

  @Test
  void ticksAreRoundNumbers() {
    assertEquals(List.of("−0.2", "0", "0.2", "0.4", "0.6"), labels(LINEAR.from(-0.3).to(0.7)));
    assertEquals(List.of("0.5", "1", "2", "5", "10"), labels(LOGARITHMIC.from(0.3).to(12)));
    assertEquals(List.of("10⁻⁵", "10⁻⁴", "10⁻³"), labels(LOGARITHMIC.from(3e-6).to(4e-3)));
  }

  @Property(seed = "1")
  void anyDataGetAnAxisThatHoldsThemAndCanBeRead(
      @ForAll boolean logarithmic,
      @ForAll @IntRange(min = -200, max = 200) int exponent,
      @ForAll @DoubleRange(min = -17, max = 30) double logWidth) {
    double low = 1.7 * Math.pow(10, exponent);
    double high = low * (1 + Math.pow(10, logWidth));
    PlotAxis axis =
        (logarithmic ? LOGARITHMIC : LINEAR).covering(DoubleStream.of(low, Double.NaN, high), 0.03);
    assertTrue(axis.lower() < low && high < axis.upper(), axis::toString);
    List<String> labels = labels(axis);
    assertTrue(labels.size() >= 2 && labels.size() <= 11, labels::toString);
    assertEquals(labels.size(), labels.stream().distinct().count(), labels::toString);
  }

  @Test
  void contoursOfACircleConvergeAtSecondOrder() {
    double[] errors =
        IntStream.of(21, 41, 81)
            .mapToObj(nodes -> sampled(nodes, Math::hypot).contour(0.73))
            .mapToDouble(pieces -> 2 * Math.PI * 0.73 - length(pieces))
            .toArray();
    assertEquals(0, errors[2], 1e-3);
    assertEquals(4, errors[0] / errors[1], 1);
    assertEquals(4, errors[1] / errors[2], 1);
  }

  @Test
  void aPngFileHoldsEveryPixel(@TempDir Path folder) throws IOException {
    Drawing drawing = new Drawing(7, 5, graphics -> graphics.clearRect(1, 2, 3, 1));
    Path file = folder.resolve("figure.png");
    FigureFormat.PNG.write(drawing, file);
    BufferedImage read = ImageIO.read(file.toFile());
    assertEquals(List.of(14, 10), List.of(read.getWidth(), read.getHeight()));
    assertArrayEquals(
        drawing.image().getRGB(0, 0, 14, 10, null, 0, 14), read.getRGB(0, 0, 14, 10, null, 0, 14));
  }

  @Test
  void aMapHasItsColoursWhereTheValuesAre() {
    Field corner = sampled(11, (x, y) -> x > 0.3 && y > 0.3 ? 1 : x > 0.3 ? Double.NaN : 0);
    BufferedImage image = new MapFigure("", LINEAR, LINEAR, LINEAR, corner, true).draw().image();
    int left = image.getWidth() / 4;
    int right = 7 * image.getWidth() / 10;
    int top = image.getHeight() / 6;
    int bottom = 3 * image.getHeight() / 4;
    assertEquals(Palette.rising(1).getRGB(), image.getRGB(right, top));
    assertEquals(Palette.rising(0).getRGB(), image.getRGB(left, top));
    assertEquals(0xffffffff, image.getRGB(right, bottom));
  }

  @Test
  void valuesThatAnAxisCannotShowAreSkippedButSaved() {
    Series awkward =
        Series.of("a", new double[] {1, 2, 3, 4, 5}, new double[] {1, 2, 0, -1, Double.NaN});
    LineFigure figure = new LineFigure("", LINEAR, LOGARITHMIC, List.of(awkward));
    BufferedImage image = figure.draw().image();
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    int blue = Palette.line(0, 1, false).getRGB();
    int rightmost =
        IntStream.range(0, pixels.length)
            .filter(i -> pixels[i] == blue)
            .map(i -> i % image.getWidth())
            .max()
            .orElseThrow();
    assertTrue(rightmost < image.getWidth() / 2);
    assertEquals(List.of("a", 4.0, -1.0), figure.numbers().get(4));
  }

  @Test
  void textStaysTextOnThePageAndInCsv(@TempDir Path folder) throws IOException {
    String text = "=1+1<script>\"&";
    Gallery gallery = new Gallery(folder, FigureFormat.PNG, text);
    gallery.heading(text);
    gallery.table("table", List.of(List.of(text), List.of(text)));
    Series point = Series.of(text, new double[] {1}, new double[] {2});
    gallery.figure("figure", new LineFigure(text, LINEAR, LOGARITHMIC, List.of(point)), text);
    String page = Files.readString(gallery.finish());
    assertFalse(page.contains("<script"), page);
    assertTrue(page.contains("alt=\"=1+1&lt;script&gt;&quot;&amp;\""), page);
    assertEquals(
        "series,x,y\n\"'=1+1<script>\"\"&\",1,2\n", Files.readString(folder.resolve("figure.csv")));
  }

  @Test
  void aGalleryReplacesOnlyItsOwnPage(@TempDir Path folder) throws IOException {
    new Gallery(folder, FigureFormat.PNG, "first").finish();
    Path page = new Gallery(folder, FigureFormat.PNG, "second").finish();
    assertTrue(Files.readString(page).contains("second"));
    Files.writeString(page, "my home page");
    assertThrows(InputException.class, () -> new Gallery(folder, FigureFormat.PNG, "third"));
    assertEquals("my home page", Files.readString(page));
  }

  private static List<String> labels(PlotAxis axis) {
    return Ticks.along(axis, 8).stream().filter(Tick::major).map(Tick::label).toList();
  }

  private static Field sampled(int nodes, DoubleBinaryOperator function) {
    double[] even = Spread.of(nodes, share -> 2 * share - 1);
    double[] values = new double[nodes * nodes];
    Arrays.setAll(values, k -> function.applyAsDouble(even[k / nodes], even[k % nodes]));
    return new Field(even, even, values);
  }

  private static double length(List<Line2D> pieces) {
    return pieces.stream().mapToDouble(piece -> piece.getP1().distance(piece.getP2())).sum();
  }
}
