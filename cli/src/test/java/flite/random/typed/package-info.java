/**
 * Random Haskell programs. {@link flite.random.typed.HaskellDialect} has the generator write
 * well-typed ones, which are compared with GHC and across the engines. {@link
 * flite.random.typed.Mutation} damages them, and we must refuse just those that GHC refuses.
 */
@NullMarked
package flite.random.typed;

import org.jspecify.annotations.NullMarked;
