/** The slow modes of a step's iteration, which are solved for directly. */
@NullMarked
package gravogyro.collision.slow;

import org.jspecify.annotations.NullMarked;
