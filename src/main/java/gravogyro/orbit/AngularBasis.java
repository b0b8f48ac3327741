package gravogyro.orbit;

import gravogyro.numerics.GaussRule;
import gravogyro.numerics.Polynomials;
import gravogyro.numerics.Simd;

/**
 * The basis along Y = Jz/Jz,circular: one polynomial for retrograde and one for prograde orbits,
 * given by their values at Chebyshev-Lobatto nodes. They meet at Y = 0, where p(E,Jz) has its kink.
 * With a single node, f does not depend on Jz.
 *
 * <p>Orbit averages are given at <em>stations</em>: on each side, as many Gauss points as fix the
 * product of two basis functions. The retrograde ones come first.
 */
public final class AngularBasis {
  private final int degree;
  private final double[] sideNodes;
  private final GaussRule sideStations;
  private final double[] values;
  private final double[] slopes;
  private final double[] valuesByStation;
  private final double[] slopesByStation;

  AngularBasis(int size) {
    degree = size / 2;
    sideNodes = new double[degree + 1];
    for (int i = 1; i <= degree; i++) {
      sideNodes[i] = (1 - StrictMath.cos(Math.PI * i / degree)) / 2;
    }
    sideStations = GaussRule.of(size);
    values = new double[size * paddedStations()];
    slopes = new double[values.length];
    valuesByStation = new double[stations() * paddedSize() + Simd.BLOCK];
    slopesByStation = new double[valuesByStation.length];
    for (int station = 0; station < stations(); station++) {
      double y = station(station);
      int sign = y < 0 ? -1 : 1;
      double[] value = Polynomials.lagrange(sideNodes, Math.abs(y));
      double[] slope = Polynomials.lagrangeSlopes(sideNodes, Math.abs(y));
      for (int i = 0; i <= degree; i++) {
        int node = degree + sign * i;
        values[node * paddedStations() + station] = value[i];
        slopes[node * paddedStations() + station] = sign * slope[i];
        valuesByStation[station * paddedSize() + node] = value[i];
        slopesByStation[station * paddedSize() + node] = sign * slope[i];
      }
    }
  }

  public int degree() {
    return degree;
  }

  public int size() {
    return 2 * degree + 1;
  }

  public int paddedSize() {
    return Simd.pad(size());
  }

  /** The Y of a node; nodes ascend from −1 to 1. */
  public double node(int node) {
    return node < degree ? -sideNodes[degree - node] : sideNodes[node - degree];
  }

  public int stations() {
    return 2 * size();
  }

  public int paddedStations() {
    return Simd.pad(stations());
  }

  /** The Y of a station. */
  public double station(int station) {
    return station < size()
        ? -sideStations.nodes()[station]
        : sideStations.nodes()[station - size()];
  }

  /** The part of the Y axis that a station stands for. */
  public double stationWidth(int station) {
    return sideStations.weights()[station % size()];
  }

  /** The basis functions, as [node][padded station]. */
  public double[] values() {
    return values;
  }

  /** Their derivatives in Y, laid out likewise. */
  public double[] slopes() {
    return slopes;
  }

  /** The basis functions, as [station][padded node], and a block of zeros after them. */
  public double[] valuesByStation() {
    return valuesByStation;
  }

  public double[] slopesByStation() {
    return slopesByStation;
  }

  /** Every basis function at one Y. */
  public double[] at(double y) {
    double[] side = Polynomials.lagrange(sideNodes, Math.abs(y));
    double[] all = new double[size()];
    for (int i = 0; i <= degree; i++) {
      all[y < 0 ? degree - i : degree + i] = side[i];
    }
    return all;
  }

  /** The Lagrange polynomials of one side's stations, at |Y|. */
  double[] stationPolynomials(double y) {
    return Polynomials.lagrange(sideStations.nodes(), y);
  }
}
