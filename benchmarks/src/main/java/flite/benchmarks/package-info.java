/** The command {@code benchmarks/run}, which measures flite beside GHC. */
@NullMarked
package flite.benchmarks;

import org.jspecify.annotations.NullMarked;
