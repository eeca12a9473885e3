/** The bound tree: names are resolved and most sugar is gone, but patterns and guards remain. */
@NullMarked
package flite.frontend.bound;

import org.jspecify.annotations.NullMarked;
