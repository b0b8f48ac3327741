/** Measured profiles and isochrones, read from their tables. */
@NullMarked
package gravogyro.measured;

import org.jspecify.annotations.NullMarked;
