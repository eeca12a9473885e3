/**
 * The Haskell front end: modules to Core. {@link flite.haskell.HaskellFrontend} runs the phases,
 * each of which has a package: {@code source}, {@code parse}, {@code rename}, {@code check} and
 * {@code link}.
 */
@NullMarked
package flite.haskell;

import org.jspecify.annotations.NullMarked;
