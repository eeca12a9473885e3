/** Writes what both machines have in common: the format of C, and the tables of constants. */
@NullMarked
package flite.cbackend.writer;

import org.jspecify.annotations.NullMarked;
