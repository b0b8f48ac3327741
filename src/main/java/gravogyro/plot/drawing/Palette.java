package gravogyro.plot.drawing;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/** Colours that readers with any common colour blindness can tell apart. */
final class Palette {
  /** Okabe and Ito's set, without the yellow that vanishes on white. */
  private static final List<Color> DISTINCT =
      colours(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  /** Samples of van der Walt and Smith's viridis. */
  private static final List<Color> RISING =
      colours(
          0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
          0xfde725);

  private static final List<Color> DIVERGING =
      colours(0x1a5499, 0x74add6, 0xf5f5f5, 0xee9468, 0xa81c28);

  /** Lines stop short of the ramp's palest end. */
  private static final double PALEST_LINE = 0.9;

  private Palette() {}

  static Color line(int index, int count, boolean ordered) {
    return count <= (ordered ? 2 : DISTINCT.size())
        ? DISTINCT.get(index)
        : rising(PALEST_LINE * index / (count - 1));
  }

  static Color rising(double share) {
    return blend(RISING, share);
  }

  static Color diverging(double share) {
    return blend(DIVERGING, share);
  }

  /** Black or white, whichever shows better. */
  static Color contrastingWith(Color background) {
    double brightness =
        0.3 * background.getRed() + 0.59 * background.getGreen() + 0.11 * background.getBlue();
    return brightness < 125 ? Color.WHITE : Color.BLACK;
  }

  private static Color blend(List<Color> ramp, double share) {
    double position = Math.max(0, Math.min(1, share)) * (ramp.size() - 1);
    int below = Math.min((int) position, ramp.size() - 2);
    Color a = ramp.get(below);
    Color b = ramp.get(below + 1);
    double weight = position - below;
    return new Color(
        mix(a.getRed(), b.getRed(), weight),
        mix(a.getGreen(), b.getGreen(), weight),
        mix(a.getBlue(), b.getBlue(), weight));
  }

  private static int mix(int a, int b, double weight) {
    return (int) Math.round(a + weight * (b - a));
  }

  private static List<Color> colours(int... codes) {
    return Arrays.stream(codes).mapToObj(Color::new).toList();
  }
}
