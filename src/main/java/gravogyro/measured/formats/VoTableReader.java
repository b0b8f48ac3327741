package gravogyro.measured.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.votable.TableContentHandler;
import uk.ac.starlink.votable.TableHandler;

/** Feeds STIL from an XML parser of our own, as its parser would open what a VOTable links to. */
final class VoTableReader extends TableContentHandler implements TableHandler {
  private static final String NO_LINKS = "it links to data outside the file, which is not followed";

  /** STIL's time grows with the square of each. Rows and cells do not count as elements. */
  private static final int MOST_LEVELS = 100;

  private static final int MOST_ELEMENTS = 10_000;

  private final StilTables tables;
  private int level;
  private int elements;

  private VoTableReader(StilTables tables) {
    super(true);
    this.tables = tables;
  }

  static void read(byte[] bytes, StilTables tables) throws IOException, SAXException {
    VoTableReader reader = new VoTableReader(tables);
    reader.setReadHrefTables(false);
    reader.setTableHandler(reader);
    XMLReader parser = closedParser();
    parser.setContentHandler(reader);
    parser.parse(new InputSource(new ByteArrayInputStream(bytes)));
  }

  private static XMLReader closedParser() throws SAXException {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setErrorHandler(new DefaultHandler());
      parser.setEntityResolver(
          (publicId, systemId) -> {
            throw new SAXException(NO_LINKS);
          });
      return parser;
    } catch (ParserConfigurationException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void startElement(String namespace, String name, String prefixed, Attributes attributes)
      throws SAXException {
    if (name.equals("STREAM") && attributes.getValue("href") != null) {
      throw new SAXException(NO_LINKS);
    }
    if (name.equals("INFO") && QueryStatus.KEY.equalsIgnoreCase(attributes.getValue("name"))) {
      Optional<String> fault = QueryStatus.fault(String.valueOf(attributes.getValue("value")));
      if (fault.isPresent()) {
        throw new SAXException(fault.get());
      }
    }
    level++;
    elements += name.equals("TR") || name.equals("TD") ? 0 : 1;
    if (level > MOST_LEVELS || elements > MOST_ELEMENTS) {
      throw new SAXException(
          "it has more than %s levels, or %s elements besides rows and cells; save only the table that is needed"
              .formatted(MOST_LEVELS, MOST_ELEMENTS));
    }
    super.startElement(namespace, name, prefixed, attributes);
  }

  @Override
  public void endElement(String namespace, String name, String prefixed) throws SAXException {
    level--;
    super.endElement(namespace, name, prefixed);
  }

  @Override
  public void startTable(StarTable table) {
    tables.acceptMetadata(table);
  }

  @Override
  public void rowData(Object[] row) throws SAXException {
    try {
      tables.acceptRow(row);
    } catch (IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void endTable() {
    tables.endRows();
  }
}
