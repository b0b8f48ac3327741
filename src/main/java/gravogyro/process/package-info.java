/** What acts on the stars: relaxation, binaries, the tide's leak, and what guards the grids. */
@NullMarked
package gravogyro.process;

import org.jspecify.annotations.NullMarked;
