package gravogyro.gravity;

import java.util.ArrayList;
import java.util.List;

/** Rays of fixed latitude across a meridional grid, ready to read any potential on it. */
public final class RayFan {
  private final MeridionalGrid grid;
  private final double[] cosines;
  private final Probe[][] probes;

  /** Lays rays at the given cosines of the angle from the rotation axis. */
  public RayFan(MeridionalGrid grid, double... cosines) {
    this.grid = grid;
    this.cosines = cosines;
    Axis axis = grid.radial();
    probes = new Probe[cosines.length][axis.size()];
    for (int ray = 0; ray < cosines.length; ray++) {
      double sine = Math.sqrt(1 - cosines[ray] * cosines[ray]);
      for (int i = 0; i < axis.size(); i++) {
        probes[ray][i] = new Probe(grid, axis.radius(i) * sine, axis.radius(i) * cosines[ray]);
      }
    }
  }

  public MeridionalGrid grid() {
    return grid;
  }

  public List<Ray> read(Potential potential) {
    List<Ray> rays = new ArrayList<>();
    for (int ray = 0; ray < cosines.length; ray++) {
      double[] values = new double[probes[ray].length];
      for (int i = 0; i < values.length; i++) {
        values[i] = probes[ray][i].read(potential.values());
      }
      rays.add(new Ray(grid.radial(), cosines[ray], values, potential.hole()));
    }
    return List.copyOf(rays);
  }
}
