/** Figures as pictures with their numbers as CSV, and the page that shows them. */
@NullMarked
package gravogyro.plot.drawing;

import org.jspecify.annotations.NullMarked;
