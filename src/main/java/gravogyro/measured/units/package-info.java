/** Units as tables spell them. */
@NullMarked
package gravogyro.measured.units;

import org.jspecify.annotations.NullMarked;
