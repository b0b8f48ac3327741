/** The coordinate X, on which the energies of f are laid out. */
@NullMarked
package gravogyro.orbit.energy;

import org.jspecify.annotations.NullMarked;
