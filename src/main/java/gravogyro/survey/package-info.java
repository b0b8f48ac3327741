/** Many models: which ones, and the table of their results. */
@NullMarked
package gravogyro.survey;

import org.jspecify.annotations.NullMarked;
