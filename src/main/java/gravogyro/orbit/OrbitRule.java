package gravogyro.orbit;

import gravogyro.numerics.Dense;
import gravogyro.numerics.GaussRule;

/**
 * A quadrature rule over the orbits of one energy. It takes phase space to be even in J² and in
 * Jz/J, as it nearly is in any sphere.
 *
 * @param circularities the values of J/J_circular
 * @param cosines those of Jz/J
 * @param toStations each point's share of the volume, as [circularity][cosine][padded station]
 */
public record OrbitRule(double[] circularities, double[] cosines, double[] toStations) {
  static OrbitRule of(AngularBasis angular, GaussRule inJ, GaussRule inCosine) {
    int row = angular.paddedStations();
    double[] toStations = new double[inJ.size() * inCosine.size() * row];
    for (int i = 0, at = 0; i < inJ.size(); i++) {
      for (int k = 0; k < inCosine.size(); k++, at += row) {
        double u = inJ.nodes()[i];
        double y = u * inCosine.nodes()[k];
        double weight = u * inJ.weights()[i] * inCosine.weights()[k];
        double[] spread = Dense.scaled(weight, angular.onStations(y, u * u - y * y));
        System.arraycopy(spread, 0, toStations, at, spread.length);
      }
    }
    return new OrbitRule(inJ.nodes(), inCosine.nodes(), toStations);
  }

  public int size() {
    return circularities.length * cosines.length;
  }
}
