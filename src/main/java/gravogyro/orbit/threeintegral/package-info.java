/** Orbit averages with an approximate third integral. */
@NullMarked
package gravogyro.orbit.threeintegral;

import org.jspecify.annotations.NullMarked;
