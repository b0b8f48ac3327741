package gravogyro.plot.drawing;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Dimension;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Element;

/**
 * Figures as SVG and PDF. Letters become outlines, so that they need no fonts. Only the colours of
 * a map stay pixels.
 */
final class VectorFiles {
  private VectorFiles() {}

  static void writeSvg(Drawing drawing, Path file) throws IOException {
    try (Writer text = Files.newBufferedWriter(file)) {
      SVGGraphics2D graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument(),
              new EmbeddedImages(),
              new DefaultExtensionHandler(),
              true);
      graphics.setSVGCanvasSize(new Dimension(drawing.width(), drawing.height()));
      drawing.paint(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
      graphics.stream(root, text, false, true);
    } catch (ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  static void writePdf(Drawing drawing, Path file) throws IOException {
    try (PDDocument document = new PDDocument();
        OutputStream bytes = Files.newOutputStream(file)) {
      PDPage page = new PDPage(new PDRectangle(drawing.width(), drawing.height()));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, drawing.width(), drawing.height());
      drawing.paint(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.setDocumentId(0L); // Otherwise the time, and the same figure would differ.
      document.save(bytes);
    }
  }

  /** Batik's own encoder would need most of Batik. */
  private static final class EmbeddedImages extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream bytes) {
      try {
        ImageIO.write(image, "png", bytes);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
