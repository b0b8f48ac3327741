package gravogyro.orbit;

/** Turns the averages of f(E,Jz), which are along E and Jz, into the {@link Flux} along X and Y. */
final class TwoIntegralFlux implements FluxAverager {
  private final Cluster cluster;
  private final Motion motion;
  private final OrbitAverager averager;
  private final int[] heatingRates;
  private final int row;
  private double[] averages = {};

  TwoIntegralFlux(Cluster cluster, Motion motion, OrbitAverager averager, int[] heatingRates) {
    this.cluster = cluster;
    this.motion = motion;
    this.averager = averager;
    this.heatingRates = heatingRates;
    row = cluster.basis().angular().paddedStations();
  }

  @Override
  public void store(int level, double weight, double[] out) {
    averages = averager.average(level);
    AngularBasis angular = cluster.basis().angular();
    PhaseGrid grid = cluster.grid();
    double xByEnergy = grid.map().slope(grid.energy(level));
    double xByTime = grid.map().drift(grid.energy(level), motion.anchorRates());
    double yByMomentum = 1 / grid.circularMomentum(level);
    // A circular orbit stays circular, so Y changes only as far as a star gains other energy.
    double circularRate = motion.equatorialRate(grid.circularPosition(level));

    for (int q = 0; q < angular.stations(); q++) {
      double yByEnergy = -angular.station(q) * grid.circularGrowth(level);
      double volume = weight * averages[OrbitPoints.VOLUME * row + q];
      double ee = weight * averages[OrbitPoints.DIFFUSION_EE * row + q];
      double ej = weight * averages[OrbitPoints.DIFFUSION_EJ * row + q];
      double jj = weight * averages[OrbitPoints.DIFFUSION_JJ * row + q];
      double e = weight * averages[OrbitPoints.FRICTION_E * row + q];
      double j = weight * averages[OrbitPoints.FRICTION_J * row + q];
      double gain = averages[OrbitPoints.POTENTIAL_RATE * row + q];
      for (int heating : heatingRates) {
        gain += rate(heating, q);
      }
      gain *= weight;
      double ey = yByEnergy * ee + yByMomentum * ej;
      out[Flux.VOLUME * row + q] = volume;
      out[Flux.XX * row + q] = xByEnergy * xByEnergy * ee;
      out[Flux.XY * row + q] = xByEnergy * ey;
      out[Flux.YY * row + q] = yByEnergy * ey + yByMomentum * (yByEnergy * ej + yByMomentum * jj);
      out[Flux.DRIFT_X * row + q] = xByEnergy * gain + xByTime * volume;
      out[Flux.DRIFT_Y * row + q] = yByEnergy * (gain - circularRate * volume);
      out[Flux.FRICTION_X * row + q] = xByEnergy * e;
      out[Flux.FRICTION_Y * row + q] = yByEnergy * e + yByMomentum * j;
    }
  }

  @Override
  public double potential(int station) {
    return averages[OrbitPoints.POTENTIAL * row + station];
  }

  @Override
  public double rate(int index, int station) {
    return averages[(OrbitPoints.FIRST_RATE + index) * row + station];
  }
}
