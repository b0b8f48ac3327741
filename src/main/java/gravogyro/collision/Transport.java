package gravogyro.collision;

import gravogyro.orbit.OrbitRates;

/**
 * Escape and diffusion by whole orbits, alike for all components.
 *
 * @param lossBudget the name under which the escape is counted
 * @param heatBudget the same for the energy and Jz that the diffusion brings
 */
public record Transport(String lossBudget, String heatBudget, OrbitRates rates) {}
