/** What ends a run, or makes a step fail. */
@NullMarked
package gravogyro.evolution.checks;

import org.jspecify.annotations.NullMarked;
