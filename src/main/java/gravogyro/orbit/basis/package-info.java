/** Chooses the angular basis, and stores a cluster with it. */
@NullMarked
package gravogyro.orbit.basis;

import org.jspecify.annotations.NullMarked;
