package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Signature.Guard;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a body to C statements: its lets, cases and join points. Variables are C variables.
 * Subclasses say how to make a call, evaluate a thunk and deliver the result, which depends on
 * where the code runs.
 */
abstract class Block {
  /** A join point, and what all the jumps to it so far have in common. */
  private static final class JoinPoint {
    final Join join;
    final String label;
    @Nullable Path arriving;

    JoinPoint(Join join, String label) {
      this.join = join;
      this.label = label;
    }
  }

  final Linker linker;
  final Global owner;
  final CVariables locals;
  final CWriter out;
  final Allocator allocator;
  private final Map<Var, JoinPoint> joins = new HashMap<>();

  Block(Linker linker, Global owner, CVariables locals, CWriter out) {
    this.linker = linker;
    this.owner = owner;
    this.locals = locals;
    this.out = out;
    this.allocator = new Allocator(linker, owner, locals, out);
  }

  /** Leaves the block with the value of an expression that has no branches. */
  abstract void leave(Expr expr, Path path);

  /** Makes the call that a case scrutinises, and puts its value in the binder. */
  abstract Path call(Case match, Apply call, Path path);

  /** Evaluates the thunk in {@code node}, and puts its value in the binder. */
  abstract Path enter(Case match, Path path);

  /** Returns the statement to run where the program faults, given the one that reports it. */
  String fault(String report) {
    return report;
  }

  final void compile(Expr expr, Path path) {
    noteAllocation(path);
    Runnable step =
        switch (expr.form()) {
          case VAR, GLOBAL, LITERAL, TABLE, CONSTRUCT, OPERATION, APPLY -> () -> leave(expr, path);
          case LET -> () -> let((Let) expr, path);
          case LET_REC -> () -> letRec((LetRec) expr, path);
          case CASE -> () -> match((Case) expr, path);
          case JOIN -> () -> join((Join) expr, path);
          case JUMP -> () -> jump((Jump) expr, path);
          case FAIL -> () -> out.line("%s;", failure(((Fail) expr).message()));
          case LAMBDA, FROZEN -> throw new IllegalArgumentException(expr.form() + " is left");
        };
    step.run();
  }

  void let(Let let, Path path) {
    compile(let.body(), path.allocating(allocator.let(let.variable(), let.value())));
  }

  private void letRec(LetRec let, Path path) {
    compile(let.body(), path.allocating(allocator.letRec(let.bindings())));
  }

  private String failure(String message) {
    return fault("FAIL(" + linker.image().message(message) + ")");
  }

  private void join(Join join, Path path) {
    JoinPoint point = new JoinPoint(join, linker.label(owner, "j"));
    joins.put(join.label(), point);
    compile(join.body(), path);
    if (point.arriving != null) {
      out.label(point.label);
      compile(join.target(), point.arriving);
    }
  }

  private void jump(Jump jump, Path path) {
    JoinPoint point = requireNonNull(joins.get(jump.label()));
    point.arriving = point.arriving == null ? path : point.arriving.meet(path);
    assign(
        Trees.map(point.join.parameters(), locals::name),
        Trees.map(jump.arguments(), locals::word));
    out.line("goto %s;", point.label);
  }

  void match(Case match, Path path) {
    Expr scrutinee = match.scrutinee();
    if (CVariables.isTest(scrutinee) && decides(match)) {
      test(match, path);
      return;
    }
    String value = locals.name(match.binder());
    Path after = path;
    if (linker.program().isAllocation(scrutinee)) {
      after = path.allocating(allocator.build(value, scrutinee));
    } else if (scrutinee instanceof Apply call) {
      after = call(match, call, path);
    } else {
      guard(scrutinee);
      out.line("%s = %s;", value, locals.value(scrutinee));
    }
    boolean checksInteger =
        match.expected() == Kind.INTEGER
            && !linker.flow().ofScrutinee(match).isSurely(Kind.INTEGER);
    if (checksInteger) {
      out.open("if (UNLIKELY(!IS_INT(%s)))", value);
    }
    if (linker.flow().mayBeThunk(scrutinee)) {
      after = evaluate(match, path);
    }
    if (checksInteger) {
      out.line("if (!IS_INT(%s)) %s;", value, fault("NOT_AN_INTEGER(" + value + ")"));
      out.close();
    }
    Path onward = after;
    new Branches(this, match, branch -> compile(branch, onward)).write();
  }

  /** Replaces the thunk that the binder may hold by its value. */
  private Path evaluate(Case match, Path path) {
    String value = locals.name(match.binder());
    String isThunk = new TagTests(linker, linker.flow().ofScrutinee(match)).isThunk(value);
    out.open("if (%s)", isThunk);
    out.line("node = %s;", value);
    out.line("%s = THUNK(node)[0];", value);
    out.open("if (%s)", isThunk);
    Path returned = enter(match, path);
    out.close();
    out.close();
    return path.meet(returned);
  }

  private static boolean decides(Case test) {
    return test.alternativeFor(Constructor.TRUE).isPresent()
        || test.alternativeFor(Constructor.FALSE).isPresent();
  }

  /** The smaller branch goes inside the braces, which bounds their nesting. */
  private void test(Case match, Path path) {
    String condition = locals.inC((Operation) match.scrutinee());
    boolean first =
        Size.of(match.branchFor(Constructor.TRUE)) <= Size.of(match.branchFor(Constructor.FALSE));
    out.open("if (%s)", first ? condition : "!(" + condition + ")");
    branchOfTest(match, first, path);
    out.close();
    branchOfTest(match, !first, path);
  }

  private void branchOfTest(Case match, boolean truth, Path path) {
    Expr branch = match.branchFor(Constructor.of(truth));
    if (linker.liveness().of(branch).contains(match.binder())) {
      out.line("%s = %s;", locals.name(match.binder()), Words.header(Constructor.of(truth)));
    }
    compile(branch, path);
  }

  /** Checks what an operation requires of its last operand. Any other expression needs nothing. */
  final void guard(Expr expr) {
    if (expr instanceof Operation operation
        && operation.signature().guard() != Guard.NONE
        && !Cheap.isTotal(operation)) {
      Guard guard = operation.signature().guard();
      String violation = guard.violationInC(Trees.map(operation.operands(), locals::word));
      out.line("if (UNLIKELY(%s)) %s;", violation, failure(guard.fault()));
    }
  }

  /** Assigns as if all at once, for a function that passes its parameters to itself. */
  final void assign(List<String> targets, List<String> values) {
    List<String> sources = new ArrayList<>(values);
    for (int i = 0; i < targets.size(); i++) {
      int written = targets.indexOf(sources.get(i));
      if (written >= 0 && written < i) {
        sources.set(i, locals.name(new Var("old")));
        out.line("%s = %s;", sources.get(i), targets.get(written));
      }
    }
    for (int i = 0; i < targets.size(); i++) {
      if (!sources.get(i).equals(targets.get(i))) {
        out.line("%s = %s;", targets.get(i), sources.get(i));
      }
    }
  }

  final void callNative(String target, Apply call) {
    out.line("%s = %s;", target, linker.natives().call(call, locals));
    out.line("CHECK(%s);", target);
  }

  final void noteAllocation(Path path) {
    linker.margins().allocates(path.allocated());
  }

  /** Writes what has been compiled as a labelled C block. */
  final void writeTo(CWriter text, String label, String comment) {
    text.blankLine();
    text.comment(comment);
    text.open("%s:", label);
    if (!locals.declared().isEmpty()) {
      text.declare("MAYBE_UNUSED Word", locals.declared());
    }
    text.verbatim(out.toString());
    text.close();
  }
}
