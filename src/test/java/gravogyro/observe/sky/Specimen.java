package gravogyro.observe.sky;

import gravogyro.config.Parameters;
import gravogyro.evolution.SolverState;
import gravogyro.evolution.step.Evolution;
import gravogyro.fixture.Clusters;
import gravogyro.parallel.Ranks;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/** One cluster of each kind, built when it is first wanted. */
public enum Specimen {
  PLUMMER(1, "model.type=plummer"),
  ROTATING_KING(1, "grid.x=32 grid.rho=40 grid.z=40"),
  FAST_ROTATOR(1, "model.w0=3 model.omega0=1.5 grid.x=24 grid.rho=32 grid.z=32"),
  ISOLATED_KING(1, "tide.boundary=isolated model.omega0=0.3"),
  SEGREGATED(
      3,
      "masses.values=[1,3] masses.fractions=[0.8,0.2] time.step=0.2 grid.x=24 grid.y=9 grid.rho=32"
          + " grid.z=32 grid.rays=4 grid.ray_points=16 grid.speeds=24"),
  RADIAL_HALO(
      4,
      "model.integrals=3 tide.boundary=isolated time.step=0.2 time.tolerance=1e-5 grid.x=40 grid.rho=48 grid.z=48 grid.ray_points=14"),
  COLLAPSED(1e6, "collisions.isotropic=true time.step=0.15");

  private static final Map<Specimen, SolverState> BUILT = new ConcurrentHashMap<>();

  private final double contrast;
  private final String settings;

  Specimen(double contrast, String settings) {
    this.contrast = contrast;
    this.settings = settings;
  }

  /** A measurement that the solver made by its own quadratures. */
  public double measured(String name) {
    return Clusters.measured(solverState(), name);
  }

  public Census census() {
    return Census.of(solverState().cluster());
  }

  public Projection projection(double inclination, OptionalDouble halfWidth, int pixels) {
    Projection.Viewpoint view = new Projection.Viewpoint(inclination, halfWidth, pixels);
    return new Projection(census(), solverState().cluster().total(), view);
  }

  private SolverState solverState() {
    return BUILT.computeIfAbsent(this, Specimen::evolve);
  }

  private SolverState evolve() {
    Parameters parameters = Clusters.PAPER.with(List.of(settings.split(" ")));
    Evolution evolution = new Evolution(parameters.setup(), Ranks.alone());
    SolverState now = evolution.start();
    double goal = contrast * Clusters.measured(now, "central_density");
    while (Clusters.measured(now, "central_density") < goal) {
      now = evolution.advance(now, Double.POSITIVE_INFINITY);
    }
    return now;
  }
}
