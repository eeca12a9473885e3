/** What tests share: the test programs, the tools that they need, and what a run leaves behind. */
@NullMarked
package flite.testing;

import org.jspecify.annotations.NullMarked;
