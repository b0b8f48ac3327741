package gravogyro.numerics;

import java.util.ArrayList;
import java.util.List;

/**
 * Anderson's acceleration of a fixed-point iteration x → g(x). What the present iteration's secants
 * leave of the residual goes to those of earlier, similar problems, so that slow modes need not be
 * found again at every time step.
 */
public final class AndersonMixer {
  /** A secant with less than this share of its length left after projection is only noise. */
  private static final double INDEPENDENCE = 1e-6;

  private final List<Secants> earlier;
  private final Secants own = new Secants(new ArrayList<>(), new ArrayList<>());
  private double[] lastResidual = {};
  private double[] lastImage = {};

  /** Starts from the secants of {@code earlier} problems, the most alike first. */
  public AndersonMixer(List<Secants> earlier) {
    this.earlier = earlier;
  }

  /** The next x, given g(x) and any linear measure of g(x) − x. */
  public double[] next(double[] residual, double[] image) {
    learn(residual, image);
    double[] rest = residual.clone();
    double[] next = image.clone();
    own.project(rest, next);
    for (Secants secants : earlier) {
      secants.project(rest, next);
    }
    return next;
  }

  public Secants secants() {
    return new Secants(List.copyOf(own.residuals()), List.copyOf(own.images()));
  }

  /** Adds the secant of this iterate, as {@link #next} does, but finds no further x. */
  public void learn(double[] residual, double[] image) {
    if (lastResidual.length > 0) {
      Dense.addScaled(-1, residual, lastResidual);
      Dense.addScaled(-1, image, lastImage);
      double length = Math.sqrt(Dense.dot(lastResidual, lastResidual));
      own.project(lastResidual, lastImage);
      double left = Math.sqrt(Dense.dot(lastResidual, lastResidual));
      if (left > INDEPENDENCE * length) {
        own.residuals().add(Dense.scaled(1 / left, lastResidual));
        own.images().add(Dense.scaled(1 / left, lastImage));
      }
    }
    lastResidual = residual.clone();
    lastImage = image.clone();
  }
}
