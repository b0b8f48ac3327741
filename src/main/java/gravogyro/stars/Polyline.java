package gravogyro.stars;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A function of the stellar mass that is linear between rising nodes, and beyond the ends. */
record Polyline(double[] x, double[] y) {
  double at(double where) {
    int upper = 1;
    while (upper < x.length - 1 && x[upper] < where) {
      upper++;
    }
    double share = (where - x[upper - 1]) / (x[upper] - x[upper - 1]);
    return y[upper - 1] + share * (y[upper] - y[upper - 1]);
  }

  /** This, moved by a share of the way towards another. */
  Polyline towards(Polyline other, double share) {
    double[] nodes =
        DoubleStream.concat(Arrays.stream(x), Arrays.stream(other.x)).sorted().distinct().toArray();
    return new Polyline(
        nodes, Arrays.stream(nodes).map(m -> at(m) + share * (other.at(m) - at(m))).toArray());
  }

  /** This as far as another begins, and then that one. */
  Polyline until(Polyline next) {
    long kept = Arrays.stream(x).filter(node -> node < next.x[0]).count();
    return new Polyline(
        DoubleStream.concat(Arrays.stream(x).limit(kept), Arrays.stream(next.x)).toArray(),
        DoubleStream.concat(Arrays.stream(y).limit(kept), Arrays.stream(next.y)).toArray());
  }

  double highest(MassRange range) {
    return Arrays.stream(x)
        .map(node -> at(Math.max(range.lightest(), Math.min(node, range.heaviest()))))
        .max()
        .orElseThrow();
  }

  /** The parts of a range on which the function lies from {@code low} up to {@code high}. */
  List<MassRange> between(double low, double high, MassRange range) {
    List<MassRange> parts = new ArrayList<>();
    for (int i = 1; i < x.length; i++) {
      MassRange part = range.within(new MassRange(x[i - 1], x[i]));
      if (y[i] != y[i - 1]) {
        double run = (x[i] - x[i - 1]) / (y[i] - y[i - 1]);
        double one = x[i - 1] + run * (low - y[i - 1]);
        double other = x[i - 1] + run * (high - y[i - 1]);
        part = part.within(new MassRange(Math.min(one, other), Math.max(one, other)));
      } else if (y[i] < low || y[i] >= high) {
        continue;
      }
      if (!part.isEmpty()) {
        parts.add(part);
      }
    }
    return parts;
  }
}
