/** The queue of models that surveys and fits share, and its journal. */
@NullMarked
package gravogyro.queue;

import org.jspecify.annotations.NullMarked;
