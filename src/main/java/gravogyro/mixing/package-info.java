/** Anderson's acceleration of an iteration, on vectors of which each rank holds a slice. */
@NullMarked
package gravogyro.mixing;

import org.jspecify.annotations.NullMarked;
