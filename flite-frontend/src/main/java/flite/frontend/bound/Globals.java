package flite.frontend.bound;

import flite.core.Expr.Global;

/** The top-level definitions of a program and its prelude, and those that the compiler knows of. */
public interface Globals {
  /** What the names of the prelude's definitions start with. */
  String PRELUDE = "Prelude.";

  Global MAIN = new Global("main");

  /** The function behind {@code show} that the compiler writes, from the program's constructors. */
  Global DESCRIBE = prelude("primDescribe");

  /** Returns the name in Core of one of the prelude's definitions. */
  static Global prelude(String name) {
    return new Global(PRELUDE + name);
  }

  /** Returns the value of a definition, binding it now if that was put off. */
  Bound definition(Global name);
}
