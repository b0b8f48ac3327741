package gravogyro.mixing;

import gravogyro.numerics.Dense;
import java.util.ArrayList;
import java.util.List;

/**
 * Anderson's acceleration of a fixed-point iteration x → g(x). What the present iteration's secants
 * leave of the residual goes to those of earlier, similar problems, so that slow modes need not be
 * found again at every time step. All vectors are this rank's slices, and all methods collective.
 */
public final class AndersonMixer {
  /** A secant with less than this share of its length left after projection is only noise. */
  private static final double INDEPENDENCE = 1e-6;

  private final List<Secants> earlier;
  private final EarlierSecants advice;
  private final Slices slices;
  private final Slices imageSlices;
  private final List<double[]> residuals = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();

  /** For each of this iteration's residuals, its scalar products with those before it. */
  private final List<double[]> skews = new ArrayList<>();

  private double[] lastResidual = {};
  private double[] lastImage = {};
  private boolean begun;

  /** The part of the latest residual along each of this iteration's secants. */
  private double[] along = {};

  /**
   * Starts from the secants of {@code earlier} problems, the most alike first.
   *
   * @param slices how the residuals are cut, and {@code imageSlices} how g is
   */
  public AndersonMixer(List<Secants> earlier, Slices slices, Slices imageSlices) {
    this.earlier = earlier;
    this.imageSlices = imageSlices;
    this.slices = slices;
    advice = new EarlierSecants(earlier, slices, imageSlices);
  }

  /** Takes over g(x) and any linear measure of g(x) − x, and returns the length of that. */
  public double learn(double[] residual, double[] image) {
    double[] change = lastResidual;
    double[] imageChange = lastImage;
    lastResidual = residual;
    lastImage = image;
    if (!begun) {
      begun = true;
      return Math.sqrt(slices.dots(residual, List.of(residual))[0]);
    }
    slices.subtract(new double[] {1}, List.of(residual), change);
    imageSlices.subtract(new double[] {1}, List.of(image), imageChange);
    int known = residuals.size();
    double[] before = slices.dots(change, with(change));
    double[] parts = inTurn(before);
    slices.subtract(parts, residuals, change);
    imageSlices.subtract(parts, images, imageChange);
    double[][] after = slices.dots(List.of(change, residual), with(change, residual));
    double left = Math.sqrt(after[0][known]);
    if (left > INDEPENDENCE * Math.sqrt(before[known])) {
      slices.scale(1 / left, change);
      imageSlices.scale(1 / left, imageChange);
      residuals.add(change);
      images.add(imageChange);
      skews.add(Dense.scaled(1 / left, after[0]));
      after[1][known] /= left;
    }
    along = inTurn(after[1]);
    return Math.sqrt(after[1][known + 1]);
  }

  /** The x that the secants advise after the latest {@link #learn}. */
  public double[] next() {
    double[] rest = slices.less(along, residuals, lastResidual);
    double[] next = imageSlices.less(along, images, lastImage);
    advice.correct(rest, next);
    return next;
  }

  public Secants secants() {
    return Secants.after(earlier, residuals, images, slices, imageSlices);
  }

  /**
   * What would be taken from a vector by projecting out one secant after another, from its scalar
   * products with all of them. That is as stable as modified Gram-Schmidt, with a single message.
   */
  private double[] inTurn(double[] products) {
    double[] parts = new double[residuals.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = products[i] - Dense.dot(skews.get(i), parts, 0, i);
    }
    return parts;
  }

  private List<double[]> with(double[]... more) {
    List<double[]> all = new ArrayList<>(residuals);
    all.addAll(List.of(more));
    return all;
  }
}
