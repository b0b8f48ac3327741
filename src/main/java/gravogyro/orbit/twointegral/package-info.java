/** Orbit averages for f(E,Jz), as in the paper. */
@NullMarked
package gravogyro.orbit.twointegral;

import org.jspecify.annotations.NullMarked;
