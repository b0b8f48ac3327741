package gravogyro.collision;

import gravogyro.orbit.AngularBasis;

final class DiscLimit {
  static final double A = Double.parseDouble(System.getProperty("amax", "1e9"));
  static final int MODE = Integer.getInteger("mode", 0);

  static double steepness(AngularBasis angular, double[] c, int at) {
    int row = angular.paddedStations();
    double xx = 0, xy = 0, yy = 0, fx = 0, fy = 0;
    for (int q = angular.size(); q < angular.stations(); q++) {
      xx += c[at + GridFlux.XX * row + q];
      xy += c[at + GridFlux.XY * row + q];
      yy += c[at + GridFlux.YY * row + q];
      fx += c[at + GridFlux.FRICTION_X * row + q];
      fy += c[at + GridFlux.FRICTION_Y * row + q];
    }
    if (!(yy > 0)) return 0;
    return (MODE == 0 ? fy / yy : (xx * fy - xy * fx) / (xx * yy - xy * xy)) / A;
  }

  static double excess(double steepness, double mass) {
    double a = steepness * mass;
    return Math.sqrt(Math.sqrt(1 + a * a * a * a)) - 1;
  }
}
