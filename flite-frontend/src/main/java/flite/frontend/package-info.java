/**
 * The front end: source bytes to Core. {@link flite.frontend.Frontend} runs the phases, each of
 * which has a package: {@code source}, {@code lex}, {@code parse}, {@code bind} and {@code lower}.
 */
@NullMarked
package flite.frontend;

import org.jspecify.annotations.NullMarked;
