package gravogyro.observe;

import gravogyro.numerics.QuinticTable;
import gravogyro.orbit.Sites;

/** Sums of local quantities from the centre outwards along one ray, as if it stood for a sphere. */
final class MassProfile {
  private final Sites sites;
  private final int ray;
  private final QuinticTable shells;
  private final QuinticTable enclosed;

  /** Integrates each column of {@code shells}, which holds amounts per unit of site number. */
  MassProfile(Sites sites, int ray, QuinticTable shells, int columns) {
    this.sites = sites;
    this.ray = ray;
    this.shells = shells;
    double[] sums = new double[sites.count() * columns];
    for (int site = 1; site < sites.count(); site++) {
      for (int column = 0; column < columns; column++) {
        sums[site * columns + column] =
            sums[(site - 1) * columns + column] + shells.integral(column, site - 1);
      }
    }
    enclosed = new QuinticTable(sums, 0, sites.count(), columns, 0);
  }

  double total(int column) {
    return enclosed.value(column, sites.count() - 1);
  }

  double inside(int column, double radius) {
    return enclosed.value(column, Math.min(sites.numberOfRadius(ray, radius), sites.count() - 1));
  }

  /** The amount in a thin shell, per unit of position on the ray; 0 beyond the boundary. */
  double inShell(int column, double radius) {
    double number = sites.numberOfRadius(ray, radius);
    return number < sites.count() - 1 ? shells.value(column, number) * sites.perPosition(ray) : 0;
  }

  double outside(int column, double radius) {
    return total(column) - inside(column, radius);
  }

  /** The radius that holds an amount; the boundary's radius if there is not that much. */
  double radiusHolding(int column, double amount) {
    return amount < total(column) ? sites.radius(ray, enclosed.positionOf(column, amount)) : edge();
  }

  double edge() {
    return sites.radius(ray, sites.edge());
  }
}
