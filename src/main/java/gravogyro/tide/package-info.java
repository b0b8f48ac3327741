/** Who escapes, and when. */
@NullMarked
package gravogyro.tide;

import org.jspecify.annotations.NullMarked;
