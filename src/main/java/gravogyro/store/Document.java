package gravogyro.store;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.numerics.Quantity;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The contents of one HDF5 file.
 *
 * @param kind history, snapshot or checkpoint
 * @param notes short texts, kept as attributes of the root
 * @param datasets by name; a slash in a name stands for a group
 */
public record Document(
    String kind, Provenance provenance, Map<String, String> notes, Map<String, Quantity> datasets) {
  public static final String HISTORY = "history";
  public static final String SNAPSHOT = "snapshot";
  public static final String CHECKPOINT = "checkpoint";

  public static Document of(
      String kind, Provenance provenance, Map<String, String> notes, Collection<Quantity> all) {
    return new Document(kind, provenance, notes, byName(all));
  }

  /** Of two quantities with one name, the later is kept. */
  public static Map<String, Quantity> byName(Collection<Quantity> all) {
    Map<String, Quantity> named = new LinkedHashMap<>();
    all.forEach(quantity -> named.put(quantity.name(), quantity));
    return Collections.unmodifiableMap(named);
  }

  public Parameters parameters() {
    return Parameters.saved(provenance.parameters(), "the " + kind + "'s parameters");
  }

  public Quantity dataset(String name) {
    Quantity quantity = datasets.get(name);
    if (quantity == null) {
      throw new InputException("the " + kind + " has no dataset " + name);
    }
    return quantity;
  }

  /** The datasets below a group, named without it. */
  public Map<String, Quantity> group(String group) {
    Map<String, Quantity> members = new LinkedHashMap<>();
    datasets.forEach(
        (path, quantity) -> {
          if (path.startsWith(group + "/")) {
            String name = path.substring(group.length() + 1);
            members.put(name, quantity.named(name));
          }
        });
    return members;
  }

  /** Names quantities so that they are stored in a group. */
  public static Collection<Quantity> inGroup(String group, Collection<Quantity> members) {
    return members.stream().map(member -> member.named(group + "/" + member.name())).toList();
  }
}
