/** Finds which column holds what, and reads its numbers. */
@NullMarked
package gravogyro.measured.columns;

import org.jspecify.annotations.NullMarked;
