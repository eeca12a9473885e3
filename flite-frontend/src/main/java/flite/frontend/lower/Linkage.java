package flite.frontend.lower;

import com.google.common.primitives.ImmutableLongArray;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.frontend.bound.Bound.Raise;
import flite.frontend.bound.DataConstructor;

/** What lowering needs of the program that its code will be part of. */
public interface Linkage {

  Constructor constructor(String name, int arity);

  default Constructor constructor(DataConstructor source) {
    return constructor(source.name(), source.arity());
  }

  /** Returns the position that some integers have in the program's pool. */
  Expr pooled(ImmutableLongArray values);

  /** Returns the function of a message that {@code error} is at some place. */
  Expr error(Raise raise);

  /** Returns the code for {@code error} of a literal line, given the fault that reports it. */
  default Expr error(Raise raise, Table message, Fail fault) {
    return fault;
  }

  /** Returns the function that matches a list against literal runs, given their position. */
  Global match();
}
