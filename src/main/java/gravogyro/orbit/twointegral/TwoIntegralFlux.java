package gravogyro.orbit.twointegral;

import gravogyro.orbit.AngularBasis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Flux;
import gravogyro.orbit.FluxAverager;
import gravogyro.orbit.Motion;
import gravogyro.orbit.OrbitPoints;
import gravogyro.orbit.PhaseGrid;

/** Turns the averages of f(E,Jz), which are along E and Jz, into the {@link Flux} along X and Y. */
record TwoIntegralFlux(Cluster cluster, Motion motion, OrbitAverager averager, int[] heatingRates)
    implements FluxAverager {
  @Override
  public void store(int level, double weight, double[] out) {
    averager.average(level);
    AngularBasis angular = cluster.basis().angular();
    int row = angular.paddedStations();
    PhaseGrid grid = cluster.grid();
    double xByEnergy = grid.map().slope(grid.energy(level));
    double xByTime = grid.map().drift(grid.energy(level), motion.anchorRates());
    double yByMomentum = 1 / grid.circularMomentum(level);
    // A circular orbit stays circular, so Y changes only as far as a star gains other energy.
    double circularRate = motion.equatorialRate(grid.circularPosition(level));

    for (int q = 0; q < angular.stations(); q++) {
      double yByEnergy = -angular.station(q) * grid.circularGrowth(level);
      double volume = weight * averager.at(OrbitPoints.VOLUME, q);
      double ee = weight * averager.at(OrbitPoints.DIFFUSION_EE, q);
      double ej = weight * averager.at(OrbitPoints.DIFFUSION_EJ, q);
      double jj = weight * averager.at(OrbitPoints.DIFFUSION_JJ, q);
      double e = weight * averager.at(OrbitPoints.FRICTION_E, q);
      double j = weight * averager.at(OrbitPoints.FRICTION_J, q);
      double gain = averager.at(OrbitPoints.POTENTIAL_RATE, q);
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
    return averager.at(OrbitPoints.POTENTIAL, station);
  }

  @Override
  public double rate(int index, int station) {
    return averager.at(OrbitPoints.FIRST_RATE + index, station);
  }
}
