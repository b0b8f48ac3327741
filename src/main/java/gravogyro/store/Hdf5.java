package gravogyro.store;

import static org.apache.commons.lang3.StringUtils.left;

import gravogyro.config.InputException;
import gravogyro.numerics.Quantity;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads and writes documents as HDF5. */
public final class Hdf5 {
  public static final int FORMAT_VERSION = 1;

  /** jhdf corrupts a file whose attribute exceeds 64 KB, so notes are cut well short of that. */
  private static final int LONGEST_NOTE = 4000;

  private static final int DEEPEST_GROUP = 4;

  private Hdf5() {}

  /** Replaces {@code file} atomically. A document that holds a NaN is refused. */
  public static void write(Path file, Document document) {
    AtomicFile.write(file, temporary -> create(temporary, document, root -> {}));
  }

  /** Reads a whole file, which must be of the given kind. */
  public static Document read(Path file, String kind) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("cannot read " + file + ": there is no such file");
    }
    try (HdfFile root = new HdfFile(file)) {
      // jhdf would read past the end of a truncated file without a word.
      if (root.size() < root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
        throw new InputException(file + " is truncated");
      }
      int version = integer(root, "format_version");
      if (version < 1 || !text(root, "kind").equals(kind)) {
        throw new InputException(file + " is not a gravogyro " + kind);
      }
      if (version > FORMAT_VERSION) {
        throw new InputException(
            file + " has format version " + version + ", which needs a newer gravogyro");
      }
      return DocumentMigration.upgraded(document(root, kind));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      // jhdf answers damage with many kinds of exception.
      throw new InputException("cannot read " + file + " as HDF5", e);
    }
  }

  /** Writes a new file, as jhdf does not truncate, with additions that a document cannot hold. */
  static void create(Path file, Document document, Consumer<WritableGroup> additions)
      throws IOException {
    for (Quantity quantity : document.datasets().values()) {
      if (Arrays.stream(quantity.values()).anyMatch(Double::isNaN)) {
        throw new IOException(quantity.name() + " is not a number");
      }
    }
    Provenance provenance = document.provenance();
    try (WritableHdfFile root = HdfFile.write(file)) {
      document.notes().forEach((name, note) -> root.putAttribute(name, left(note, LONGEST_NOTE)));
      root.putAttribute("format_version", FORMAT_VERSION);
      root.putAttribute("kind", document.kind());
      root.putAttribute("program_version", provenance.version());
      root.putAttribute("commit", provenance.commit());
      root.putAttribute("jvm", provenance.jvm());
      root.putAttribute("ranks", provenance.ranks());
      describe(
          root.putDataset("parameters", provenance.parameters()),
          "text",
          "every parameter of the run, as TOML in UTF-8");
      document.datasets().forEach((path, quantity) -> put(root, path, quantity));
      additions.accept(root);
    } catch (HdfException e) {
      throw new IOException(InputException.reason(e), e);
    }
    FillValues.setToDefault(file);
  }

  private static void put(WritableGroup group, String path, Quantity quantity) {
    int slash = path.indexOf('/');
    if (slash < 0) {
      Object data = nested(quantity.values(), 0, quantity.shape());
      describe(group.putDataset(path, data), quantity.units(), quantity.description());
      return;
    }
    String name = path.substring(0, slash);
    WritableGroup inner =
        group.getChild(name) instanceof WritableGroup existing ? existing : group.putGroup(name);
    put(inner, path.substring(slash + 1), quantity);
  }

  private static void describe(WritableDataset dataset, String units, String description) {
    dataset.putAttribute("units", units);
    dataset.putAttribute("description", description);
  }

  /** The Java array of arrays that jhdf takes the shape from. */
  private static Object nested(double[] values, int start, int[] shape) {
    if (shape.length == 0) {
      return values[start];
    } else if (shape.length == 1) {
      return Arrays.copyOfRange(values, start, start + shape[0]);
    }
    int[] inner = Arrays.copyOfRange(shape, 1, shape.length);
    int stride = Arrays.stream(inner).reduce(1, Math::multiplyExact);
    Object first = nested(values, start, inner);
    Object[] rows = (Object[]) Array.newInstance(first.getClass(), shape[0]);
    Arrays.setAll(rows, i -> i == 0 ? first : nested(values, start + i * stride, inner));
    return rows;
  }

  private static Document document(HdfFile root, String kind) {
    Provenance provenance =
        new Provenance(
            text(root, "program_version"),
            text(root, "commit"),
            text(root, "jvm"),
            integer(root, "ranks"),
            (String) root.getDatasetByPath("parameters").getData());
    Map<String, String> notes = new TreeMap<>();
    root.getAttributes().keySet().forEach(name -> notes.put(name, text(root, name)));
    List<Quantity> datasets = new ArrayList<>();
    collect(root, "", DEEPEST_GROUP, datasets);
    return Document.of(kind, provenance, notes, datasets);
  }

  /** Links, and datasets of other types, are someone else's additions and are passed over. */
  private static void collect(Group group, String prefix, int depth, List<Quantity> found) {
    for (Node node : new TreeMap<>(group.getChildren()).values()) {
      String path = prefix + node.getName();
      if (node instanceof Group inner && depth > 0) {
        collect(inner, path + "/", depth - 1, found);
      } else if (node instanceof Dataset dataset
          && dataset.getDataFlat() instanceof double[] flat) {
        String units = text(node, "units");
        String description = text(node, "description");
        found.add(new Quantity(path, units, description, dataset.getDimensions(), flat));
      }
    }
  }

  private static String text(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    return attribute == null ? "" : String.valueOf(attribute.getData());
  }

  private static int integer(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    return attribute != null && attribute.getData() instanceof Number value ? value.intValue() : 0;
  }
}
