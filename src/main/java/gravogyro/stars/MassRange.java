package gravogyro.stars;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Stellar masses from one to another. It is empty unless the second is the greater. */
public record MassRange(double lightest, double heaviest) {
  public boolean isEmpty() {
    return !(lightest < heaviest);
  }

  MassRange within(MassRange other) {
    return new MassRange(Math.max(lightest, other.lightest), Math.min(heaviest, other.heaviest));
  }

  MassRange below(double mass) {
    return within(new MassRange(0, mass));
  }

  MassRange above(double mass) {
    return within(new MassRange(mass, Double.POSITIVE_INFINITY));
  }

  /** Bins of equal width in ln m. */
  public List<MassRange> logarithmicBins(int count) {
    return bins(count, StrictMath::log, StrictMath::exp);
  }

  /** Bins of equal width in a rising function of the mass, which is given with its inverse. */
  List<MassRange> bins(int count, DoubleUnaryOperator scale, DoubleUnaryOperator inverse) {
    double first = scale.applyAsDouble(lightest);
    double width = (scale.applyAsDouble(heaviest) - first) / count;
    List<MassRange> bins = new ArrayList<>();
    double from = lightest;
    for (int bin = 1; bin <= count; bin++) {
      double to = bin == count ? heaviest : inverse.applyAsDouble(first + bin * width);
      bins.add(new MassRange(from, to));
      from = to;
    }
    return bins;
  }
}
