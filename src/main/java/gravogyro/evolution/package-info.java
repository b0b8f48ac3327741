/** The state of an evolving cluster, and its set-up. */
@NullMarked
package gravogyro.evolution;

import org.jspecify.annotations.NullMarked;
