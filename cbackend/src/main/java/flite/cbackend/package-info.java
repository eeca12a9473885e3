/** Turns supercombinators into one C file. Start with {@link flite.cbackend.CBackend}. */
@NullMarked
package flite.cbackend;

import org.jspecify.annotations.NullMarked;
