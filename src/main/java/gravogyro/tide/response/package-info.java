/**
 * What a tide does to a cluster's stars, as measured with test orbits. The units are G = M = r_J =
 * 1.
 */
@NullMarked
package gravogyro.tide.response;

import org.jspecify.annotations.NullMarked;
