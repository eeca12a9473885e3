/** Formats the C that both machines decide on. */
@NullMarked
package flite.cbackend.writer;

import org.jspecify.annotations.NullMarked;
