package flite.cbackend.direct;

import flite.cbackend.writer.CWriter;
import flite.cbackend.writer.ConstantSets;
import flite.core.Expr.Global;
import java.util.List;

/**
 * Another way to run some of a program's definitions, on the same heap and stack. Its codes are
 * numbered with those that are compiled to C, and each side reaches the other's by number.
 */
public interface Interpretation {
  boolean runs(Global definition);

  /** Takes on an entry or a shared constant of a definition that it runs. */
  void compile(Code code);

  /** Whether a code is one of its own, and so has no label in C. */
  boolean has(Code code);

  /**
   * Writes its constant data, once all is linked.
   *
   * @param numbers the name in C of each constructor and code, in the order of their numbers
   */
  void writeData(List<String> numbers, ConstantSets<Global> sets, CWriter out);

  /** Writes the start of the only group, where code is found by its number. */
  void writeDispatch(CWriter out);
}
