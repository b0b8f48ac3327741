/** The loss of stars to a central black hole. */
@NullMarked
package gravogyro.collision.capture;

import org.jspecify.annotations.NullMarked;
