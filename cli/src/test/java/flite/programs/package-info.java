/**
 * Tests that run whole F-lite programs: on every engine, against GHC, and with many C compilers.
 */
@NullMarked
package flite.programs;

import org.jspecify.annotations.NullMarked;
