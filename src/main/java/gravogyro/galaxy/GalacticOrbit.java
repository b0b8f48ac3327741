package gravogyro.galaxy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/** A cluster's orbit, from its place and velocity today. It does not decay. */
public record GalacticOrbit(GalacticPotential galaxy, double[] position, double[] velocity) {
  /** A moment on the orbit. Today's time is 0. */
  public record Point(double time, double[] position, double[] velocity, TidalTensor tensor) {
    public double radius() {
      return norm(position);
    }

    /** That of a circular orbit under the pull here. */
    double circularSpeed(GalacticPotential galaxy) {
      return Math.sqrt(radius() * norm(galaxy.acceleration(position[0], position[1], position[2])));
    }

    public double speed() {
      return norm(velocity);
    }
  }

  /** The points lie this share of the distance over which the tide changes apart. */
  private static final double SPACING = 0.04;

  private static final double TEN_TURNS = 80;
  private static final double TOLERANCE = 1e-10;

  /** The orbit over so long a time, up to today. */
  public List<Point> past(double duration) {
    List<Point> points = new ArrayList<>(List.of(point(0, today())));
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(0, duration, TOLERANCE, TOLERANCE);
    integrator.addStepHandler(step -> follow(step, -duration, points));
    integrator.integrate(new Newton(galaxy), new ODEState(0, today()), -duration);
    Collections.reverse(points);
    return points;
  }

  /** The latest stretch of the orbit over which ∫ √stretch dt reaches at least {@code phase}. */
  public TidalHistory history(double phase) {
    double duration = phase / Math.sqrt(Math.sqrt(point(0, today()).tensor.squareNorm())) / 10;
    while (true) {
      TidalHistory history = TidalHistory.along(past(duration));
      if (history.phase() >= phase) {
        return history;
      }
      duration *= Math.min(12, 1.1 * phase / history.phase());
    }
  }

  /** About the last ten turns. */
  public List<Point> sample() {
    return past(-history(TEN_TURNS).start());
  }

  private void follow(ODEStateInterpolator step, double end, List<Point> points) {
    while (true) {
      Point last = points.get(points.size() - 1);
      double time = Math.max(end, last.time - interval(last));
      if (last.time == end || time < step.getCurrentState().getTime()) {
        return;
      }
      points.add(point(time, step.getInterpolatedState(time).getPrimaryState()));
    }
  }

  private double interval(Point at) {
    double circular = at.circularSpeed(galaxy);
    double turning = at.radius() / Math.sqrt(at.speed() * at.speed() + circular * circular);
    double crossing =
        (2 * galaxy.thickness() + Math.abs(at.position[2])) / Math.abs(at.velocity[2]);
    return SPACING * Math.min(turning, crossing);
  }

  private double[] today() {
    return new double[] {
      position[0], position[1], position[2], velocity[0], velocity[1], velocity[2]
    };
  }

  private Point point(double time, double[] state) {
    return new Point(
        time,
        new double[] {state[0], state[1], state[2]},
        new double[] {state[3], state[4], state[5]},
        galaxy.tensor(state[0], state[1], state[2]));
  }

  private static double norm(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
  }

  private record Newton(GalacticPotential galaxy) implements OrdinaryDifferentialEquation {
    @Override
    public int getDimension() {
      return 6;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      double[] pull = galaxy.acceleration(state[0], state[1], state[2]);
      return new double[] {state[3], state[4], state[5], pull[0], pull[1], pull[2]};
    }
  }
}
