package gravogyro.tide.response;

/**
 * The cluster in which the test orbits move: a Plummer sphere, with the mass 1 inside r = 1 and the
 * potential −1 there. So its Lagrange points have the energy of a real cluster's.
 *
 * @param core Plummer's radius
 */
record FrozenCluster(double core) {
  /** The whole mass. */
  double mass() {
    return (1 + core * core) * Math.sqrt(1 + core * core);
  }

  double potential(double radius) {
    return core * core - mass() / Math.sqrt(radius * radius + core * core);
  }

  /** Where the potential equals an energy. */
  double turningPoint(double energy) {
    double softened = mass() / (core * core - energy);
    return Math.sqrt(softened * softened - core * core);
  }

  /** Of a circular orbit. */
  double squareFrequency(double radius) {
    double softened = radius * radius + core * core;
    return mass() / (softened * Math.sqrt(softened));
  }

  double circularEnergy(double radius) {
    return potential(radius) + squareFrequency(radius) * radius * radius / 2;
  }

  /** Its derivative by the logarithm of the radius. */
  double circularEnergySlope(double radius) {
    double square = radius * radius;
    return squareFrequency(radius) * square * (2 - 1.5 * square / (square + core * core));
  }
}
