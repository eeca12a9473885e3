package flite.supercombinator.analysis;

import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Frozen;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Program;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Sorts a program's constants into <em>static</em> data, which is laid out when the program is
 * compiled, and <em>shared</em> constants, which live on the heap. Nothing static leads to a shared
 * constant, so the collector need not look inside it.
 */
public final class Constants {
  /** A longer table takes less room packed, and is unpacked as it is read. */
  private static final int LONGEST_STATIC_TABLE = 64;

  private final Set<Global> shared = new LinkedHashSet<>();
  private final Set<Global> leadsToShared = new HashSet<>();
  private final Program program;

  public Constants(Program program) {
    this(program, new CallGraph(program));
  }

  public Constants(Program program, CallGraph graph) {
    this.program = program;
    Deque<Global> work = new ArrayDeque<>();
    for (Definition each : graph.calleesFirst()) {
      boolean computed = !isNestedData(each.body()) || each.name().equals(program.entry());
      if (each.arity() == 0 && computed) {
        work.add(each.name());
      }
    }
    while (!work.isEmpty()) {
      Global name = work.remove();
      if (leadsToShared.add(name)) {
        work.addAll(graph.callers(name));
        if (program.definition(name).arity() == 0) {
          shared.add(name);
        }
      }
    }
  }

  /** Whether this is data that needs no evaluation, provided that the globals in it are static. */
  public boolean isData(Expr expr) {
    if (expr instanceof Apply apply) {
      return program.definitions().containsKey(apply.function())
          && program.isClosure(apply)
          && apply.arguments().stream().allMatch(Constants::isClosed);
    }
    return expr.isNumber()
        || expr instanceof Frozen
        || (expr instanceof Table table && isShort(table))
        || (expr instanceof Construct data && data.fields().stream().allMatch(Constants::isClosed));
  }

  /** The same for data whose fields have not been given names yet. */
  private boolean isNestedData(Expr expr) {
    return expr instanceof Construct data
        ? data.fields().stream().allMatch(each -> isClosed(each) || isNestedData(each))
        : isData(expr);
  }

  /** Whether a table is short enough to be static data. */
  public static boolean isShort(Table table) {
    return table.values().length() <= LONGEST_STATIC_TABLE;
  }

  private static boolean isClosed(Expr expr) {
    return expr.isAtom() && !(expr instanceof Var);
  }

  /** Returns the shared constants, the entry among them. */
  public Set<Global> shared() {
    return Collections.unmodifiableSet(shared);
  }

  /** Whether this is a shared constant, or code that may come to mention one. */
  public boolean leadsToShared(Global name) {
    return leadsToShared.contains(name);
  }
}
