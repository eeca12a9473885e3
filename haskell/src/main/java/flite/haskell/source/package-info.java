/** What happens to a file before the lexer: literate comments, its header's pragmas, and CPP. */
@NullMarked
package flite.haskell.source;

import org.jspecify.annotations.NullMarked;
