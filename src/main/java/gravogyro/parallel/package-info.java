/** Ranks: how they are started, and how work is shared out among them. */
@NullMarked
package gravogyro.parallel;

import org.jspecify.annotations.NullMarked;
