/**
 * The direct machine, on which a known call is a {@code goto} and a case is a test of a tag. {@link
 * flite.cbackend.direct.DirectMachine} assembles it, and {@code layout.h} describes its words.
 */
@NullMarked
package flite.cbackend.direct;

import org.jspecify.annotations.NullMarked;
