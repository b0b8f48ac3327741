package gravogyro.kernels;

import gravogyro.evolution.Setup;
import gravogyro.fixture.Clusters;
import gravogyro.model.InitialCluster;
import gravogyro.numerics.BlockBand;
import gravogyro.orbit.Cluster;
import gravogyro.orbit.Resolution;
import gravogyro.orbit.Splines;
import gravogyro.orbit.basis.Bases;
import gravogyro.parallel.Ranks;

/** The grids that are timed. What is not set here is the program's default. */
public enum Sizes {
  DEFAULT(""),
  PAPER("grid.x=100 grid.y=61 grid.rho=80 grid.z=80");

  private final String assignments;

  Sizes(String assignments) {
    this.assignments = assignments;
  }

  Resolution resolution() {
    return setup("").resolution();
  }

  /** The matrix of the implicit step. */
  BlockBand band() {
    return new BlockBand(resolution().x() - 1, resolution().y(), Splines.ORDER - 1);
  }

  /** The King model with W0 = 6 and ω0 = 0.6, on these grids as changed by {@code more}. */
  Cluster cluster(String more) {
    Setup setup = setup(more);
    InitialCluster model =
        new InitialCluster(
            setup.model(), setup.stars(), Bases.of(setup.resolution()), Ranks.alone());
    return model.within(model.edge(), model.edge());
  }

  private Setup setup(String more) {
    return Clusters.setup("model.w0=6 model.omega0=0.6 " + assignments + " " + more);
  }
}
