package gravogyro.orbit.energy;

/** X as a rising function of the energy. */
sealed interface EnergyCoordinate permits CoreCoordinate, CuspCoordinate {
  double at(double energy);

  /** The inverse. */
  double energy(double x);

  /** dX/dE. */
  double slope(double energy);

  /** dX/dt, when both the energy and the anchors move. */
  double rate(double energy, double energyRate, EnergyMap.Anchors rates);
}
