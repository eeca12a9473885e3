/** The syntax tree, in which names are still strings and operators are not yet grouped. */
@NullMarked
package flite.frontend.tree;

import org.jspecify.annotations.NullMarked;
