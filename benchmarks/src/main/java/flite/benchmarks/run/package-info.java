/** Builds, runs and checks programs: on this machine, in a container, or on an emulated board. */
@NullMarked
package flite.benchmarks.run;

import org.jspecify.annotations.NullMarked;
