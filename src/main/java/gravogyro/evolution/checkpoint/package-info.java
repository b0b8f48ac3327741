/** The solver's state as named arrays, from which a run resumes. */
@NullMarked
package gravogyro.evolution.checkpoint;

import org.jspecify.annotations.NullMarked;
