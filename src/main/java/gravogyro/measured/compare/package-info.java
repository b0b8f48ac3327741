/** How far a projected model is from a measured profile. */
@NullMarked
package gravogyro.measured.compare;

import org.jspecify.annotations.NullMarked;
