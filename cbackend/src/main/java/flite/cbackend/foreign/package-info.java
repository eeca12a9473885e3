/** Writes the C that stands between a program and others' C, and the header that declares it. */
@NullMarked
package flite.cbackend.foreign;

import org.jspecify.annotations.NullMarked;
