/** Galaxies, orbits in them, and the tide along an orbit. Lengths are in kpc, and times in Gyr. */
@NullMarked
package gravogyro.galaxy;

import org.jspecify.annotations.NullMarked;
