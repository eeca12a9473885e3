/** Text to tokens. */
@NullMarked
package flite.frontend.lex;

import org.jspecify.annotations.NullMarked;
