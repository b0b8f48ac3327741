/** The Fokker-Planck operator, its field stars, and its preconditioner. */
@NullMarked
package gravogyro.collision;

import org.jspecify.annotations.NullMarked;
