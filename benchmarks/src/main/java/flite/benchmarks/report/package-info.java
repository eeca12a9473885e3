/** The results of a run, and their forms: JSON, Markdown tables and an SVG chart. */
@NullMarked
package flite.benchmarks.report;

import org.jspecify.annotations.NullMarked;
