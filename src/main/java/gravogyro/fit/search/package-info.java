/** Finds the best model and samples the posterior. */
@NullMarked
package gravogyro.fit.search;

import org.jspecify.annotations.NullMarked;
