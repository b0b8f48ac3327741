/** Ranks joined by MPJ Express, as threads or as processes. */
@NullMarked
package gravogyro.parallel.mpj;

import org.jspecify.annotations.NullMarked;
