/** Keeps the distribution function from going negative. */
@NullMarked
package gravogyro.orbit.positivity;

import org.jspecify.annotations.NullMarked;
