/**
 * Syntax tree to bound tree: resolves names, fixities and constructor arities. The last phase that
 * can find fault with a program.
 */
@NullMarked
package flite.frontend.bind;

import org.jspecify.annotations.NullMarked;
