package gravogyro.run;

import gravogyro.config.Decimals;

/** A state as messages give it. It is small, so that many can wait behind a slow disk. */
record ProgressNote(int step, double timeTrh, double contrast, double mass) {
  static ProgressNote of(RunState now) {
    return new ProgressNote(now.step(), now.timeTrh(), now.contrast(), now.mass());
  }

  String brief() {
    return "t = " + round(timeTrh) + " t_rh, contrast " + round(contrast);
  }

  @Override
  public String toString() {
    return "step " + step + " (" + brief() + ", mass " + round(mass) + ")";
  }

  private static String round(double value) {
    return Decimals.rounded(value, 4);
  }
}
