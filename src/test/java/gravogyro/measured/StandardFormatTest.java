package gravogyro.measured;

import static gravogyro.measured.Specimens.CHI_SQUARED;
import static gravogyro.measured.Specimens.FOLDER;
import static gravogyro.measured.Specimens.UNITS;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import gravogyro.config.InputException;
import gravogyro.measured.columns.MeasuredQuantity;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardFormatTest {
  private static final int ASTROPY_FORMATS = 9;
  private static final String VOTABLE =
      """
      <?xml version="1.0"?>%s
      <VOTABLE><RESOURCE><TABLE>
      <FIELD name="R" datatype="double" unit="pc"/><FIELD name="sigma" datatype="double" unit="km/s"/>
      <FIELD name="err" datatype="double"/><DATA>%s</DATA></TABLE></RESOURCE></VOTABLE>
      """;
  private static final String ROW =
      "<TABLEDATA><TR><TD>1</TD><TD>%s</TD><TD>2</TD></TR></TABLEDATA>";

  @TempDir Path folder;

  @Test
  void whatAstropyWritesIsReadAsAstropyReadsIt() throws IOException, InterruptedException {
    writeWithAstropy();
    assertOneChiSquaredInEveryUnit();
    List<String> kinds = Files.readAllLines(folder.resolve("kinds.tsv"));
    assertEquals(2 * 4 * 25, kinds.size());
    for (String line : kinds) {
      String[] parts = line.split("\t", -1);
      assertAll(parts[0], () -> assertReadAs(parts[0], parts[1]));
    }
  }

  private void assertReadAs(String name, String byAstropy) {
    // Between spaces, only a selection tells where the cluster's name ends.
    String options = "select NGC 5139; units arcsec,km/s; quantity los_dispersion";
    Supplier<double[]> reading = () -> Typed.numbers(Specimens.read(folder.resolve(name), options));
    if (name.matches("Table-(plain|unmasked).qdp")) {
      assertEquals(17.1, reading.get()[1]);
    } else if (byAstropy.matches("other|missing")) {
      String message = assertThrows(InputException.class, reading::get).getMessage();
      String gap = name.contains("first") ? "(row 1|line [1-4]): " : "(row 3|line [3-6]): ";
      String cause =
          name.endsWith("qdp")
              ? "line \\d: "
              : byAstropy.equals("other")
                  ? "is LaTeX, HTML or JSON"
                  : gap + "(the (value|error) is missing|has \\d cells|has fewer cells)";
      assertTrue(Pattern.compile(cause).matcher(message).find(), message);
    } else {
      assertArrayEquals(
          Arrays.stream(byAstropy.split(" ")).mapToDouble(Double::parseDouble).toArray(),
          reading.get(),
          1e-12);
    }
  }

  private void assertOneChiSquaredInEveryUnit() throws IOException {
    List<Path> dispersions = files("dispersion-*");
    assertEquals(7 * ASTROPY_FORMATS, dispersions.size());
    for (Path file : dispersions) {
      assertEquals(
          CHI_SQUARED, chiSquared(Specimens.read(file, "select NGC 5139")), 1e-3, file.toString());
    }
    assertQuantity("motion.*", MeasuredQuantity.PM_DISPERSION, 0.001);
    assertQuantity("counts.*", MeasuredQuantity.NUMBER_DENSITY, 1 / 3600.0);
    assertQuantity("light.*", MeasuredQuantity.SURFACE_BRIGHTNESS, 1);

    assertRefused(Files.readAllBytes(folder.resolve("masked.fits")), "row 3: the value is missing");
    byte[] two = Files.readAllBytes(folder.resolve("two.fits"));
    assertRefused(two, "holds 2 tables; give --table");
    assertEquals(CHI_SQUARED, chiSquared(Typed.read(two, "table 2", UNITS)), 1e-3);
    assertRefused(Arrays.copyOf(two, 2 * 2880 + 40), "cannot read table as FITS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"arcmin.ecsv", "arcmin.mrt", "astropy.ipac", "vizier.tsv", "interval-ends.txt"})
  void anEditorChangesNothing(String name) throws IOException {
    String text = Files.readString(FOLDER.resolve(name));
    for (byte[] saved :
        List.of(
            text.getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.stripTrailing().getBytes(UTF_8),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(UTF_8),
            text.replaceAll(" +\n", "\n").getBytes(UTF_8),
            (text + "\n# 600 10 1\n\n").getBytes(UTF_8))) {
      assertEquals(CHI_SQUARED, chiSquared(Typed.read(saved, null, UNITS)), 1e-3);
    }
  }

  @Test
  void aRowThatHasSlippedOutOfItsColumnsIsRefused() throws IOException {
    String ipac = Files.readString(FOLDER.resolve("astropy.ipac"));
    assertRefused(
        ipac.replace("  250.0 ", "     250.0 ").getBytes(UTF_8), "between the header's bars");
    String mrt = Files.readString(FOLDER.resolve("arcmin.mrt"));
    assertRefused(mrt.replace(" 15.9 ", "  15.9 ").getBytes(UTF_8), "does not match format");
  }

  @Test
  void aVoTableOpensNoOtherFile() throws IOException {
    String other = Files.writeString(folder.resolve("other"), "9").toUri().toString();
    String entity = "<!DOCTYPE VOTABLE [<!ENTITY x SYSTEM '" + other + "'>]>";
    assertRefused(VOTABLE.formatted(entity, ROW.formatted("&x;")).getBytes(UTF_8), "not followed");
    String stream = "<BINARY><STREAM href='" + other + "'/></BINARY>";
    assertRefused(VOTABLE.formatted("", stream).getBytes(UTF_8), "not followed");
    // The other file is no DTD, so opening it would fail.
    String type = "<!DOCTYPE VOTABLE SYSTEM '" + other + "'>";
    assertArrayEquals(
        new double[] {1, 9, 2, 2},
        Typed.numbers(
            Typed.read(VOTABLE.formatted(type, ROW.formatted(9)).getBytes(UTF_8), null, UNITS)));
  }

  private void writeWithAstropy() throws InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      try {
        Process process =
            new ProcessBuilder(python, "src/test/python/write_tables.py", folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (!output.contains("No module named 'astropy'")) {
          assertEquals(0, process.waitFor(), output);
          return;
        }
      } catch (IOException notInstalled) {
        // The next one may be.
      }
    }
    assumeTrue(false, "needs astropy");
  }

  private void assertQuantity(String glob, MeasuredQuantity quantity, double size)
      throws IOException {
    assertEquals(ASTROPY_FORMATS, files(glob).size());
    for (Path file : files(glob)) {
      MeasuredProfile profile = Specimens.read(file, null);
      assertEquals(quantity, profile.quantity(), file.toString());
      assertEquals(size, profile.valueUnit().size(), 1e-12, file.toString());
      assertArrayEquals(new double[] {1, 20, 0.5, 0.5}, Typed.numbers(profile), file.toString());
    }
  }

  private List<Path> files(String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
      stream.forEach(found::add);
    }
    return found;
  }

  private static double chiSquared(MeasuredProfile measured) {
    return Specimens.compare(measured).chiSquared();
  }

  private static void assertRefused(byte[] file, String cause) {
    String message =
        assertThrows(InputException.class, () -> Typed.read(file, null, UNITS)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
