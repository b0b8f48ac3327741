/** The time step and its control. */
@NullMarked
package gravogyro.evolution.step;

import org.jspecify.annotations.NullMarked;
