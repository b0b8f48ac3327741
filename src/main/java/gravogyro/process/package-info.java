/** What acts on the stars: relaxation, binaries, the tide's leak, and the limiters. */
@NullMarked
package gravogyro.process;

import org.jspecify.annotations.NullMarked;
