/** Tokens to a syntax tree, by recursive descent under the layout rule. */
@NullMarked
package flite.frontend.parse;

import org.jspecify.annotations.NullMarked;
