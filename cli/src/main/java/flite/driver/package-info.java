/** Joins the modules into one compiler, for the commands and the Java API alike. */
@NullMarked
package flite.driver;

import org.jspecify.annotations.NullMarked;
