package gravogyro.process;

/**
 * The least heating that keeps a core steady, for one step.
 *
 * <p>The <em>intensity</em> of a heating h per unit mass is I = h/(σ² K) at the centre, with K = Σ
 * m ρ/σ³: in effect, the share of its energy that a star gains in a relaxation time. A large
 * cluster oscillates because I dies away as the core expands, until nothing stops the next
 * collapse. The bounce shows what I stops a collapse of this very core, whatever its masses and
 * rotation. So I is kept at or above
 *
 * <pre>  I_max/(1 + exp(−g (d ln ρ_c/dt)/(K I_max))):</pre>
 *
 * all of the highest so far against a collapse, half of it for a steady core, and none for one that
 * is expanding quickly. In the first collapse I is at its highest anyway, so nothing changes.
 *
 * @param highest I_max
 * @param logDensity ln ρ_c at the start of the step
 */
record Thermostat(double highest, double logDensity, double step) {

  /** g. It makes the core answer some times more slowly than it would by itself. */
  private static final double GAIN = 40;

  /** Takes ρ_c and K at the end of the step. */
  double leastIntensity(double density, double phaseDensity) {
    if (highest == 0) {
      return 0;
    }
    double collapse = (StrictMath.log(density) - logDensity) / step;
    return highest / (1 + StrictMath.exp(-GAIN * collapse / (phaseDensity * highest)));
  }
}
