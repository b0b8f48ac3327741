package gravogyro.collision;

import gravogyro.numerics.Stencil;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Sites;
import gravogyro.orbit.Speeds;
import gravogyro.parallel.Ranks;
import gravogyro.parallel.Shares;
import gravogyro.parallel.Span;

/**
 * Which rows of the self-consistent table an orbit reads. At each site the rows are evenly spaced
 * in the u of {@link Speeds}, so a few energies read only a narrow band of them, and none beyond
 * their turning point.
 */
final class SpeedRows {
  /** The sizes of the stencils, in site and in speed. */
  static final int SITES = 6;

  static final int ROWS = 4;

  /** Covers rounding, in rows. */
  private static final double MARGIN = 1e-5;

  private final Cluster cluster;
  private final Sites sites;
  private final Speeds speeds;
  private final int count;

  /** At each site and last at the boundary, as [ray][site]; they never fall outwards. */
  private final double[][] potentials;

  SpeedRows(Cluster cluster, Sites sites, int count) {
    this.cluster = cluster;
    this.sites = sites;
    this.count = count;
    speeds = cluster.basis().speeds();
    double boundary = cluster.grid().boundary();
    potentials = new double[cluster.rays().size()][sites.count() + 1];
    for (int ray = 0; ray < potentials.length; ray++) {
      double highest = Double.NEGATIVE_INFINITY;
      for (int site = 0; site < sites.count(); site++) {
        highest = Math.min(Math.max(highest, sites.potential(ray, site)), boundary);
        potentials[ray][site] = highest;
      }
      potentials[ray][sites.count()] = boundary;
    }
  }

  int count() {
    return count;
  }

  /**
   * The row, with its fraction, of a star at a site number. Its potential is kept between those of
   * the sites on either side, so that {@link #readBy} holds even for a wildly wrong iterate.
   */
  double place(int ray, double number, double potential, double energy) {
    int site = Math.min((int) number, sites.count() - 1);
    return place(
        Math.max(potentials[ray][site], Math.min(potential, potentials[ray][site + 1])), energy);
  }

  /** The numbers of each site that a rank reads for its levels, with {@code width} in a row. */
  Ranks.Needs readBy(Shares levels, int width) {
    int[][] outermost = new int[levels.bounds().length - 1][potentials.length];
    return (rank, item) -> {
      if (levels.count(rank) == 0) {
        return Span.EMPTY;
      }
      int ray = item / sites.count();
      int site = item % sites.count();
      double lowest = cluster.grid().energy(levels.first(rank));
      double highest = cluster.grid().energy(levels.end(rank) - 1);
      if (outermost[rank][ray] == 0) {
        double turning = Math.floor(cluster.rays().get(ray).turningPoint(highest)) + 1;
        outermost[rank][ray] = (int) (turning * sites.perPosition(ray)) + 1;
      }
      // The site numbers whose stencils hold this site.
      int inner = site < SITES ? 0 : site - SITES / 2;
      int outer = site >= sites.count() - SITES ? sites.count() : site + SITES / 2;
      if (inner >= outermost[rank][ray]) {
        return Span.EMPTY;
      }
      int first = firstRow(place(potentials[ray][outer], lowest) - MARGIN);
      int last = firstRow(place(potentials[ray][inner], highest) + MARGIN);
      return new Span(first * width, (last + ROWS) * width);
    };
  }

  private double place(double potential, double energy) {
    double square = (energy - potential) / (cluster.grid().boundary() - potential);
    return energy > potential ? (count - 1) * Math.sqrt(speeds.squaredPlace(square)) : 0;
  }

  private int firstRow(double place) {
    return Stencil.first(ROWS, place, 0, count - 1);
  }
}
