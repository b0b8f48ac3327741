/** The figures of runs, surveys and comparisons. */
@NullMarked
package gravogyro.plot.reports;

import org.jspecify.annotations.NullMarked;
