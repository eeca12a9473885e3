/** A step of flite's own build, which makes its jar start sooner. It is no part of that jar. */
@NullMarked
package flite.cli.prelink;

import org.jspecify.annotations.NullMarked;
