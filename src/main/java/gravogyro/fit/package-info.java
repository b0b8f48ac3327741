/** A fit as a whole: its file, its folder, and the trials that it sends to the queue. */
@NullMarked
package gravogyro.fit;

import org.jspecify.annotations.NullMarked;
