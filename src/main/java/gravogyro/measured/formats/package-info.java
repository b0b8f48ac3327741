/** Reads text, ECSV, VOTable and FITS tables into cells. */
@NullMarked
package gravogyro.measured.formats;

import org.jspecify.annotations.NullMarked;
