package flite.frontend.bound;

import flite.core.Expr;

/** A name, be it a local variable or a global one, with its value. */
public record Binding<N extends Expr>(N name, Bound value) {}
