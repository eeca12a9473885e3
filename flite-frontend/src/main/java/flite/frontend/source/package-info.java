/** Source text: decoding it from bytes, and finding lines and columns in it. */
@NullMarked
package flite.frontend.source;

import org.jspecify.annotations.NullMarked;
