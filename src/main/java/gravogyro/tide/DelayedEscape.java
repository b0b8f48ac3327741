package gravogyro.tide;

import gravogyro.numerics.Quantity;
import gravogyro.orbit.Cluster;
import gravogyro.tide.response.TidalResponse;
import java.util.List;
import java.util.Optional;

/**
 * Stars that could escape need time to find the way (Fukushige & Heggie 2000), and scatter
 * meanwhile (Takahashi & Baumgardt 2012). They leave at the {@link TidalRates}. Stars whose orbits
 * would reach 4 r_J are gone at once; moving that boundary further out changes little.
 *
 * @param hastening see {@link #haste}
 * @param timeUnit t0 in dynamical times
 */
public record DelayedEscape(TidalResponse response, double hastening, double timeUnit)
    implements RocheLobe {
  @Override
  public double jacobiRadii() {
    return 4;
  }

  @Override
  public Optional<JacobiSphere> sphere(Cluster first, Cluster now, double time) {
    return Optional.of(JacobiSphere.of(now, pull(first, time), timeUnit));
  }

  /**
   * Test orbits meet no stars. In a small cluster a star is scattered far within one orbit. That
   * makes the tide's swings of J last, and brings a lingering star sooner to the way out.
   */
  @Override
  public double haste(double scattering) {
    return 1 + hastening * scattering;
  }

  @Override
  public double age(Cluster first, double time) {
    double initial = initialJacobiRadius(first);
    return time * timeUnit / Math.sqrt(initial * initial * initial * response.stages().stretch(0));
  }

  @Override
  public double strength(Cluster first, double time) {
    return response.stages().stretch(age(first, time)) / response.stages().stretch(0);
  }

  @Override
  public double longestStep(Cluster first, double time) {
    return response.stages().longestStep(age(first, time)) / age(first, 1);
  }

  @Override
  public double lastAge() {
    return 1000 * response.stages().end();
  }

  @Override
  public List<Quantity> saved() {
    return Double.isFinite(lastAge()) ? List.of(response.stages().history().asArray()) : List.of();
  }
}
