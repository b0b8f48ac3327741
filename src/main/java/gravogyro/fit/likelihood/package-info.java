/** What is fitted to what, and how likely a model is. */
@NullMarked
package gravogyro.fit.likelihood;

import org.jspecify.annotations.NullMarked;
