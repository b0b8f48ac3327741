package gravogyro.config;

import static gravogyro.config.Domain.steps;
import static gravogyro.config.Domain.whole;
import static gravogyro.config.Parameter.flag;
import static gravogyro.config.Parameter.plain;

import java.util.List;

/** The parameters of the grids. */
public final class GridKeys {
  private static final String WIDE = "when the grid reaches beyond the model's edge";

  private static final String HOLE = "with a central black hole";

  public static final Parameter<Integer> X =
      plain("grid.x", "48", whole(12, 1000))
          .means("Cubic B-splines in the energy coordinate X")
          .or("64", WIDE, GridKeys::wide)
          .or("88", HOLE, HoleKeys::given);
  public static final Parameter<Integer> Y =
      plain("grid.y", "13", steps("an odd number", 5, 81, 2))
          .means(
              "Nodes in Y, the scaled Jz; unused for a sphere. With three integrals, half of it bounds the degree in Y")
          .or("25", "for a fast rotator", GridKeys::fastRotator);
  public static final Parameter<Integer> J =
      plain("grid.j", "5", whole(3, 13))
          .means("Nodes in the scaled total angular momentum; unused with two integrals")
          .or("7", "for a fast rotator", GridKeys::fastRotator);
  public static final Parameter<Integer> RHO =
      plain("grid.rho", "48", whole(20, 400))
          .means("Nodes along the cylindrical radius")
          .or("72", WIDE, GridKeys::wide)
          .or("100", HOLE, HoleKeys::given);
  public static final Parameter<Integer> Z =
      plain("grid.z", "48", whole(20, 400))
          .means("Nodes along the rotation axis")
          .or("72", WIDE, GridKeys::wide)
          .or("100", HOLE, HoleKeys::given);
  public static final Parameter<Integer> RAYS =
      plain("grid.rays", "4", whole(1, 32))
          .means("Rays of fixed latitude in an orbit average")
          .derived(
              "(grid.y + 11)/6, and at least 4, or 8 for a fast rotator",
              p -> String.valueOf(Math.max(fastRotator(p) ? 8 : 4, (p.get(Y) + 11) / 6)))
          .or("1", "for a sphere", Keys::spherical);
  public static final Parameter<Integer> RAY_POINTS =
      plain("grid.ray_points", "20", whole(8, 256))
          .means("Gauss points on each ray")
          .derived(
              "2 (grid.y + 11)/3, or with three integrals 3 grid.j + 1; at least 20, or 16 with three integrals and stars.evolution",
              GridKeys::rayPoints)
          .or("40", HOLE, HoleKeys::given);
  public static final Parameter<Integer> SPEEDS =
      plain("grid.speeds", "16", whole(8, 128))
          .means("Gauss points in speed at each place")
          .or(
              "24",
              "with several masses or a central black hole",
              p -> MassKeys.several(p) || HoleKeys.given(p))
          .or("32", "with both", p -> MassKeys.several(p) && HoleKeys.given(p))
          .or(
              "48",
              "when fewer than a tenth of the black holes stay, and none is ejected",
              GridKeys::fewBlackHoles);
  public static final Parameter<Integer> DIRECTIONS =
      plain("grid.directions", "8", steps("a multiple of 8", 8, 64, 8))
          .means("Gauss points in the direction of the velocity at each place")
          .derived(
              "the smallest that is at least collisions.order + 2",
              p -> String.valueOf((p.get(Keys.LEGENDRE_ORDER) + 2 + 7) / 8 * 8))
          .or(
              "16",
              "with three integrals and grid.j above 8",
              p -> Keys.threeIntegrals(p) && p.get(J) > 8);
  public static final Parameter<Boolean> DISC_LIMITER =
      flag("grid.disc_limiter")
          .means("Keep a disc of heavy stars as thick as grid.y can resolve")
          .or("true", "with stars.evolution", p -> p.get(MassKeys.EVOLUTION));
  public static final Parameter<Boolean> KEEP_POSITIVE =
      flag("grid.keep_positive")
          .means("After each step, fill the dips of f below zero from the stars nearby")
          .or("true", "with stars.evolution", p -> p.get(MassKeys.EVOLUTION));

  static final List<Parameter<?>> ALL =
      List.of(X, Y, J, RHO, Z, RAYS, RAY_POINTS, SPEEDS, DIRECTIONS, DISC_LIMITER, KEEP_POSITIVE);

  private GridKeys() {}

  private static String rayPoints(Parameters p) {
    return String.valueOf(
        Keys.threeIntegrals(p)
            ? Math.max(p.get(MassKeys.EVOLUTION) ? 16 : 20, 3 * p.get(J) + 1)
            : Math.max(20, 2 * (p.get(Y) + 11) / 3));
  }

  private static boolean wide(Parameters p) {
    return TideKeys.isolated(p) || TideKeys.delayed(p) || p.find(TideKeys.FILLING).orElse(0.0) < 1;
  }

  /** They cannot make a hot core of their own, and cool towards equipartition with the stars. */
  private static boolean fewBlackHoles(Parameters p) {
    return !p.get(Keys.EJECTION)
        && p.find(MassKeys.BLACK_HOLE_RETENTION).filter(kept -> kept > 0 && kept < 0.1).isPresent();
  }

  /**
   * A King model with T_rot/T_kin above about a third, whose f varies steeply with Jz. Evolving
   * stars bring larger errors of their own, so there the finer grid pays only later.
   */
  private static boolean fastRotator(Parameters p) {
    boolean evolve = p.get(MassKeys.EVOLUTION);
    double spin = ModelKeys.fastestOmega0(p) * StrictMath.exp(0.48 * p.find(Keys.W0).orElse(0.0));
    return spin > (evolve ? 30 : 18)
        || p.find(ModelKeys.ENERGY_SHARE).orElse(0.0) > (evolve ? 0.45 : 0.33);
  }
}
