/** Ranks joined by the site's own MPI library. */
@NullMarked
package gravogyro.parallel.mpi;

import org.jspecify.annotations.NullMarked;
