package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Construct;
import flite.core.Expr.Table;

/** How values are spelt in C: the twin of {@code layout.h}. */
public final class Words {
  private Words() {}

  /** Returns the name of a constructor's number. */
  public static String number(Constructor constructor) {
    return "c" + constructor.number() + "_" + CWriter.identifierPart(constructor.name());
  }

  /** Returns the header of a constructor, which is also the value of one without fields. */
  static String header(Constructor constructor) {
    return "CON(" + number(constructor) + ")";
  }

  /** Returns an integer as primitives take it. */
  static String integer(long value) {
    return "INT(" + CWriter.number(value) + ")";
  }

  public static boolean isBoxed(Constructor constructor) {
    return constructor.arity() > 0 && !constructor.equals(Constructor.CONS);
  }

  /** Returns the tag of a pointer to a constructor, a table or a closure. */
  static String tag(Expr value) {
    boolean isList =
        value instanceof Table
            || (value instanceof Construct construct && !isBoxed(construct.constructor()));
    return isList ? "TAG_CONS" : "TAG_BOXED";
  }
}
