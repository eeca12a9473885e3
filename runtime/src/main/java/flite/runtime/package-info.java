/**
 * The C sources that every compiled program carries. They are this package's resources; start with
 * {@code platform.h}.
 */
@NullMarked
package flite.runtime;

import org.jspecify.annotations.NullMarked;
