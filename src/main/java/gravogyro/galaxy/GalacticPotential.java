package gravogyro.galaxy;

/** A galaxy that does not change. */
public interface GalacticPotential {
  /** 1 km/s in kpc/Gyr. */
  double KM_S = 1.02271217;

  /** In kpc³/Gyr² per M☉. */
  double G = 4.30092e-6 * KM_S * KM_S;

  double[] acceleration(double x, double y, double z);

  TidalTensor tensor(double x, double y, double z);

  /** The height within which the tide changes much, as the cluster crosses the plane z = 0. */
  double thickness();
}
