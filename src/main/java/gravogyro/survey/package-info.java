@NullMarked
package gravogyro.survey;

import org.jspecify.annotations.NullMarked;
