/** Data against models: the fit file, the likelihood, the search, the posterior and its report. */
@NullMarked
package gravogyro.fit;

import org.jspecify.annotations.NullMarked;
