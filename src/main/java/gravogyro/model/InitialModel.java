package gravogyro.model;

import java.util.OptionalDouble;

/** The cluster at t = 0. */
public sealed interface InitialModel {
  /**
   * A lowered isothermal model of Gieles & Zocchi (2015), which may rotate; see {@link
   * LoweredDistribution}. The paper's rotating King model is the one with g = 1.
   *
   * @param truncation g
   * @param anisotropyRadius r_a in King radii, or infinity
   * @param segregation δ
   */
  record Lowered(
      double w0,
      double truncation,
      double anisotropyRadius,
      double segregation,
      Rotation rotation,
      SecondPopulation second)
      implements InitialModel {}

  /** Plummer's sphere, f ∝ (−E)^(7/2). */
  record Plummer() implements InitialModel {}

  /**
   * How the stars turn.
   *
   * @param energyShare T_rot/T_kin; unless it is 0, it stands in for ω0
   * @param radius in King radii, where rigid rotation ends; or infinity
   */
  record Rotation(double omega0, double energyShare, double radius) {}

  /**
   * How the second population differs from the first, if the stars have one.
   *
   * @param radiusRatio of the half-mass radii
   * @param omega0 its own, unless it has that of the first
   */
  record SecondPopulation(double radiusRatio, OptionalDouble omega0) {}
}
