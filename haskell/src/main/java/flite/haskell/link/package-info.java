/** Makes one Core program of what the entry reaches, without the dictionaries that are known. */
@NullMarked
package flite.haskell.link;

import org.jspecify.annotations.NullMarked;
