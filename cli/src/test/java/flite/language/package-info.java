/** Tests of the front end that need the test programs, or an engine to run its Core. */
@NullMarked
package flite.language;

import org.jspecify.annotations.NullMarked;
