/** A fit's result, the checks on it, and its files. */
@NullMarked
package gravogyro.fit.report;

import org.jspecify.annotations.NullMarked;
