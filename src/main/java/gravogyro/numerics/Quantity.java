package gravogyro.numerics;

import java.util.Arrays;
import java.util.Map;

/**
 * A named array with its units: what the physics hands to files, and gets back from them.
 *
 * @param shape the extent along each axis, empty for a scalar
 * @param values the elements, last axis fastest
 */
public record Quantity(
    String name, String units, String description, int[] shape, double[] values) {
  public Quantity {
    if (Arrays.stream(shape).reduce(1, Math::multiplyExact) != values.length) {
      throw new IllegalArgumentException(
          name + " has " + values.length + " values but the shape " + Arrays.toString(shape));
    }
  }

  public static Quantity scalar(String name, String units, String description, double value) {
    return new Quantity(name, units, description, new int[0], new double[] {value});
  }

  public static Quantity vector(String name, String units, String description, double[] values) {
    return new Quantity(name, units, description, new int[] {values.length}, values);
  }

  /** A matrix from one or more rows of equal length. */
  public static Quantity rows(String name, String units, String description, double[][] rows) {
    double[] values = new double[rows.length * rows[0].length];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], 0, values, row * rows[0].length, rows[0].length);
    }
    return new Quantity(name, units, description, new int[] {rows.length, rows[0].length}, values);
  }

  /** Cuts a flat array into {@code count} rows of equal length. */
  public static double[][] split(double[] values, int count) {
    int length = values.length / count;
    double[][] rows = new double[count][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * length, (row + 1) * length));
    return rows;
  }

  public static Quantity require(Map<String, Quantity> arrays, String name) {
    Quantity quantity = arrays.get(name);
    if (quantity == null) {
      throw new IllegalArgumentException("the dataset " + name + " is missing");
    }
    return quantity;
  }

  /** The values of an array that must have a known length. */
  public static double[] require(Map<String, Quantity> arrays, String name, int length) {
    double[] values = require(arrays, name).values;
    if (values.length != length) {
      throw new IllegalArgumentException(
          "the dataset " + name + " has " + values.length + " values instead of " + length);
    }
    return values;
  }

  /** The value of a scalar. */
  public double value() {
    return values[0];
  }

  public Quantity named(String other) {
    return new Quantity(other, units, description, shape, values);
  }
}
