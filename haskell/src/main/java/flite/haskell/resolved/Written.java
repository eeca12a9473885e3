package flite.haskell.resolved;

import flite.frontend.source.Span;
import flite.haskell.types.Type;

/** A type as the program writes it: its kinds are not checked yet, nor its synonyms expanded. */
public record Written(Span span, Type type) {}
