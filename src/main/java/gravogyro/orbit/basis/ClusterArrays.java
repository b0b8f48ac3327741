package gravogyro.orbit.basis;

import gravogyro.gravity.MeridionalGrid;
import gravogyro.gravity.PointMass;
import gravogyro.gravity.Potential;
import gravogyro.numerics.Quantity;
import gravogyro.orbit.Basis;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.energy.EnergyMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A cluster as named arrays, from which it comes back bit for bit. */
public final class ClusterArrays {
  private static final String HOLE = "central_hole_mass";
  private static final String SOFTENING = "central_hole_softening";

  private ClusterArrays() {}

  public static List<Quantity> save(Cluster cluster) {
    MeridionalGrid grid = cluster.potential().grid();
    Resolution sizes = cluster.basis().resolution();
    EnergyMap.Anchors anchors = cluster.grid().map().anchors();
    List<Quantity> arrays =
        new ArrayList<>(
            List.of(
                Quantity.vector(
                    "resolution",
                    "1",
                    "grid.x, y, rho, z, rays, ray_points, speeds and directions",
                    new double[] {
                      sizes.x(),
                      sizes.y(),
                      sizes.rho(),
                      sizes.z(),
                      sizes.rays(),
                      sizes.rayPoints(),
                      sizes.speeds(),
                      sizes.directions()
                    }),
                Quantity.scalar(
                    "resolution_j", "1", "grid.j, or 1 without a third integral", sizes.j()),
                Quantity.vector(
                    "grid_radii",
                    "r_K",
                    "the core and edge radii that the (rho, z) grid is laid for",
                    new double[] {grid.coreRadius(), grid.edgeRadius()}),
                Quantity.scalar(
                    "core_energy",
                    "G M0/r_K",
                    "E_0 - phi_c in the definition of X",
                    anchors.core()),
                Quantity.scalar(
                    "tidal_energy",
                    "G M0/r_K",
                    "the energy at which stars are lost",
                    anchors.boundary()),
                Quantity.vector(
                    "stellar_masses",
                    "initial mean stellar mass",
                    "each component's stellar mass",
                    cluster.masses()),
                new Quantity(
                    "potential",
                    "G M0/r_K",
                    "gravitational potential of the stars, zero at infinity [rho, z]",
                    new int[] {sizes.rho(), sizes.z()},
                    cluster.potential().values()),
                Quantity.rows(
                    "f_coefficients",
                    "(G^3 M0 r_K^3)^(-1/2)",
                    "f in cubic B-splines of X and nodal polynomials [component, spline * nodes + node]",
                    cluster.f())));
    if (cluster.hole().exists()) {
      arrays.add(
          Quantity.scalar(HOLE, "M0", "mass of the central black hole", cluster.hole().mass()));
      arrays.add(
          Quantity.scalar(
              SOFTENING,
              "r_K",
              "the length that softens its potential",
              cluster.hole().softening()));
    }
    return arrays;
  }

  public static Resolution resolution(Map<String, Quantity> arrays) {
    int[] n =
        Arrays.stream(Quantity.require(arrays, "resolution", 8))
            .mapToInt(size -> (int) size)
            .toArray();
    int j = (int) Quantity.require(arrays, "resolution_j", 1)[0];
    return new Resolution(
        n[0], n[1], j, n[2], n[3], n[4], n[5], n[6], n[7], arrays.containsKey(HOLE));
  }

  public static Cluster restore(Basis basis, Map<String, Quantity> arrays) {
    double[] radii = Quantity.require(arrays, "grid_radii", 2);
    PointMass hole =
        arrays.containsKey(HOLE)
            ? new PointMass(
                Quantity.require(arrays, HOLE, 1)[0], Quantity.require(arrays, SOFTENING, 1)[0])
            : PointMass.NONE;
    MeridionalGrid grid = basis.grid(radii[0], radii[1], hole.softening());
    double[] masses = Quantity.require(arrays, "stellar_masses").values();
    double[] f = Quantity.require(arrays, "f_coefficients", masses.length * basis.size());
    return Cluster.of(
        basis,
        basis.fan(grid),
        new Potential(grid, Quantity.require(arrays, "potential", grid.size()), hole),
        Quantity.require(arrays, "core_energy").value(),
        Quantity.require(arrays, "tidal_energy").value(),
        masses,
        Quantity.split(f, masses.length));
  }
}
