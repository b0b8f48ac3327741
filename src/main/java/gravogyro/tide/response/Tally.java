package gravogyro.tide.response;

import static gravogyro.tide.response.RateTable.ESCAPE;
import static gravogyro.tide.response.RateTable.RATES;

import gravogyro.numerics.Dense;
import java.util.List;

/** Turns the fates of test stars into a {@link RateTable}, by where each of them started. */
final class Tally {
  /** After the rates' numerators come their two denominators. */
  private static final int EXPOSURE = RATES;

  private static final int STAYERS = RATES + 1;
  private static final int SUMS = RATES + 2;

  /** The weight of an energy's mean at each of its nodes. It counts only where stars are few. */
  private static final double PRIOR = 0.01;

  private final double[] sums = new double[Cell.ENERGIES * Cell.PER_ENERGY * SUMS];
  private final Cell cell = new Cell();

  private Tally() {}

  static RateTable of(List<Window.Outcome> outcomes) {
    Tally tally = new Tally();
    double pattern = 0;
    for (Window.Outcome outcome : outcomes) {
      double speed = norm(outcome.pattern());
      double[] axis =
          speed > 0 ? Dense.scaled(1 / speed, outcome.pattern()) : new double[] {0, 0, 1};
      outcome.fates().forEach(fate -> tally.add(fate, axis));
      pattern += speed / outcomes.size();
    }
    return new RateTable(pattern, tally.rates());
  }

  private void add(Fate fate, double[] axis) {
    double circularity = norm(fate.momentum());
    if (!(fate.weight() * circularity > 0)) {
      return;
    }
    double cosine = Dense.dot(axis, fate.momentum()) / circularity;
    double[] row = new double[SUMS];
    if (fate.stayed()) {
      double k = fate.gain();
      double j = fate.turn();
      double t = Dense.dot(axis, fate.torque()) - cosine * j;
      double[] across = fate.torque().clone();
      Dense.addScaled(-j / circularity, fate.momentum(), across);
      double square = Dense.dot(across, across) / 2;
      row = new double[] {0, k * k, k * j, k * t, j * j, j * t, t * t, square, 0, 1};
    }
    row[ESCAPE] = fate.loss();
    row[EXPOSURE] = fate.exposure();
    cell.moveTo(fate.jacobi(), circularity, cosine);
    for (int corner = 0; corner < Cell.CORNERS; corner++) {
      for (int i = 0; i < SUMS; i++) {
        sums[cell.node(corner) * SUMS + i] += fate.weight() * cell.weights[corner] * row[i];
      }
    }
  }

  /** An energy that has no stars, or none that stay, takes the rates of the one below. */
  private double[] rates() {
    int each = Cell.PER_ENERGY;
    double[] rates = new double[Cell.ENERGIES * each * RATES];
    for (int first = each; first < Cell.ENERGIES * each; first += each) {
      double[] prior = new double[SUMS];
      for (int i = 0; i < each * SUMS; i++) {
        prior[i % SUMS] += PRIOR / each * sums[first * SUMS + i];
      }
      for (int i = first * RATES; i < (first + each) * RATES; i++) {
        int rate = i % RATES;
        int per = rate == ESCAPE ? EXPOSURE : STAYERS;
        int at = i / RATES * SUMS;
        rates[i] =
            prior[per] > 0
                ? (sums[at + rate] + prior[rate]) / (sums[at + per] + prior[per])
                : rates[i - each * RATES];
      }
    }
    return rates;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Dense.dot(vector, vector));
  }
}
