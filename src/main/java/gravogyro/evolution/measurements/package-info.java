/** The row of the history that describes a state. */
@NullMarked
package gravogyro.evolution.measurements;

import org.jspecify.annotations.NullMarked;
