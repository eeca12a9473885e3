/**
 * Runs the C compiler and other programs of the machine that we are on, and leaves neither a
 * process nor a file behind, even when interrupted.
 */
@NullMarked
package flite.cbackend.host;

import org.jspecify.annotations.NullMarked;
