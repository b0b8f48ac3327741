/** Linear algebra, polynomials and quadrature, with no physics in them. */
@NullMarked
package gravogyro.numerics;

import org.jspecify.annotations.NullMarked;
