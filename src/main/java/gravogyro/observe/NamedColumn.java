package gravogyro.observe;

import gravogyro.numerics.Quantity;

/** What a measurement is called in the files, and what it means. */
public record NamedColumn(String name, String units, String description) {
  public static NamedColumn column(String name, String units, String description) {
    return new NamedColumn(name, units, description);
  }

  public Quantity of(double value) {
    return Quantity.scalar(name, units, description, value);
  }

  public Quantity of(double[] values) {
    return Quantity.vector(name, units, description, values);
  }
}
