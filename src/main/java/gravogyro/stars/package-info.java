/** What the components are, and how their stars age. */
@NullMarked
package gravogyro.stars;

import org.jspecify.annotations.NullMarked;
