/** Heap profiles: reads the samples that a program has written, and draws them. */
@NullMarked
package flite.cli.profile;

import org.jspecify.annotations.NullMarked;
