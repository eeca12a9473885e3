package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Join;
import flite.core.Expr.Jump;
import flite.core.Expr.Let;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Signature.Guard;
import flite.core.Signature.Representation;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.Facts;
import flite.supercombinator.analysis.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a body to C statements: its lets, cases and join points. Variables are C variables.
 * Subclasses say how to make a call, evaluate a thunk and deliver the result, which depends on
 * where the code runs.
 */
abstract class Block {
  private static final int FEW_CELLS = 4;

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

  Block(Linker linker, Global owner, CVariables locals) {
    this.linker = linker;
    this.owner = owner;
    this.locals = locals;
    this.out = locals.out();
    this.allocator = new Allocator(linker, owner, locals, out);
  }

  /** Leaves the block with the value of an expression that has no branches. */
  abstract void leave(Expr expr, Path path);

  /** Makes the call that a case scrutinises, and puts its value in the binder. */
  abstract Path call(Case match, Apply call, Path path);

  /** Evaluates the thunk in {@code node}, and leaves its value there. */
  abstract Path enter(Case match, Path path);

  /** Sees to it that the heap has room for so many words, as a C expression says. */
  Path makeRoom(Case match, String words, Path path) {
    throw new IllegalStateException("only the machine can allocate " + words);
  }

  /** Has the machine do the operation that a case scrutinises, and puts its value in the binder. */
  Path callMachine(Case match, Operation operation, Path path) {
    throw new IllegalStateException("only the machine can do " + operation.primitive());
  }

  /** Returns the statement to run where the program faults, given the one that reports it. */
  String fault(String report) {
    return report;
  }

  final void compile(Expr expr, Path before) {
    Path path = locals.settle(before);
    noteAllocation(path);
    Runnable step =
        switch (expr.form()) {
          case VAR, GLOBAL, LITERAL, REAL, TABLE, CONSTRUCT, OPERATION, APPLY ->
              () -> leave(expr, path);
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
    assign(
        point.join.parameters(),
        Trees.map(point.join.parameters(), locals::name),
        jump.arguments());
    Path after = locals.settle(path);
    point.arriving = point.arriving == null ? after : point.arriving.meet(after);
    out.line("goto %s;", point.label);
  }

  void match(Case match, Path path) {
    Expr scrutinee = match.scrutinee();
    if (OpenChoice.isTest(match)) {
      test(match, path);
      return;
    }
    if (scrutinee instanceof Operation operation
        && operation.signature().result() == Representation.CELL) {
      Alternative only = match.alternatives().get(0);
      out.line("%s = %s;", locals.name(only.fields().get(0)), locals.inC(operation));
      compile(only.body(), path);
      return;
    }
    Storage storage = locals.storage(match.binder());
    boolean mayBeThunk = linker.flow().mayBeThunk(scrutinee);
    String value =
        mayBeThunk && storage != Storage.WORD
            ? locals.temporary(Storage.WORD, match.binder().name())
            : locals.name(match.binder());
    Path after = path;
    if (linker.program().isAllocation(scrutinee)) {
      after = path.allocating(allocator.build(value, scrutinee));
    } else if (scrutinee instanceof Apply call) {
      after = call(match, call, path);
    } else if (scrutinee instanceof Operation operation && operation.signature().callsMachine()) {
      after = callMachine(match, operation, path);
    } else {
      guard(scrutinee);
      if (scrutinee instanceof Operation operation && operation.signature().allocates()) {
        after = makeRoomFor(match, operation, path);
      }
      locals.put(value, mayBeThunk ? Storage.WORD : storage, scrutinee);
    }
    Branches branches = new Branches(this, match);
    if (mayBeThunk && isLoop() && value.equals(locals.name(match.binder()))) {
      branches.tryLikeliest();
    }
    after = evaluate(match, value, locals.settle(after));
    if (mayBeThunk && storage != Storage.WORD) {
      receive(match, value, Storage.WORD);
    }
    branches.write(after);
  }

  /** A few cells, such as an IORef's one, come out of the reserve like any constructor. */
  private Path makeRoomFor(Case match, Operation operation, Path path) {
    Representation kind = operation.signature().result();
    Expr count = operation.operands().get(0);
    if (kind == Representation.CELLS && count instanceof Literal it && it.value() <= FEW_CELLS) {
      return path.allocating(1 + (int) it.value());
    }
    return makeRoom(
        match, "WORDS_FOR_%s(%s)".formatted(kind, locals.as(Storage.INTEGER, count)), path);
  }

  private boolean isLoop() {
    return linker.flow().callGraph().isLoopBreaker(owner);
  }

  /** Puts a C expression in a case's binder. */
  final void receive(Case match, String value, Storage has) {
    Var binder = match.binder();
    locals.convert(
        locals.name(binder),
        locals.storage(binder),
        value,
        has,
        linker.flow().of(binder).mayBeWide());
  }

  /**
   * Replaces the thunk that a word may be by its value, and checks that if it is to be an integer.
   */
  private Path evaluate(Case match, String value, Path path) {
    Facts facts = linker.flow().ofScrutinee(match);
    boolean mayBeThunk = linker.flow().mayBeThunk(match.scrutinee());
    boolean isInteger = facts.isSurely(Kind.INTEGER);
    boolean checks = match.expected() == Kind.INTEGER && !linker.program().isTyped() && !isInteger;
    // With one test for a small integer first, the C compiler drops the next, which unboxes it.
    boolean isGuarded = checks || (mayBeThunk && isInteger && facts.mayBeWide());
    if (isGuarded) {
      out.open("if (%s(!IS_INT(%s)))", checks ? "UNLIKELY" : "", value);
    }
    Path after = path;
    if (mayBeThunk) {
      String isThunk = TagTests.of(linker, match).isThunk(value);
      out.open("if (%s)", isThunk);
      out.line("node = %s;", value);
      out.line("%s = THUNK(node)[0];", value);
      out.open("if (%s%s)", isGuarded ? "!IS_SURELY_INT(" + value + ") && " : "", isThunk);
      after = path.meet(enter(match, path));
      out.line("%s = node;", value);
      out.close();
      out.close();
    }
    if (checks) {
      out.line("if (!IS_INT(%s)) %s;", value, fault("NOT_AN_INTEGER(" + value + ")"));
    }
    if (isGuarded) {
      out.close();
    }
    return after;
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
      String violation =
          guard.violationInC(
              List.of(locals.operand(Trees.last(operation.operands()), Representation.INTEGER)));
      out.line("if (UNLIKELY(%s)) %s;", violation, failure(guard.fault()));
    }
  }

  /** Gives parameters, which have these C variables, their arguments. */
  final void assign(List<Var> parameters, List<String> targets, List<Expr> arguments) {
    List<Storage> storages = Trees.map(parameters, linker.unboxing()::of);
    Iterator<Storage> next = storages.iterator();
    assignAll(storages, targets, Trees.map(arguments, each -> locals.as(next.next(), each)));
  }

  /** Assigns as if all at once, for a function that passes its parameters to itself. */
  final void assignAll(List<Storage> storages, List<String> targets, List<String> values) {
    List<String> sources = new ArrayList<>(values);
    for (int i = 0; i < targets.size(); i++) {
      int written = targets.indexOf(sources.get(i));
      if (written >= 0 && written < i) {
        sources.set(i, locals.temporary(storages.get(written), "old"));
        out.line("%s = %s;", sources.get(i), targets.get(written));
      }
    }
    for (int i = 0; i < targets.size(); i++) {
      if (!sources.get(i).equals(targets.get(i))) {
        out.line("%s = %s;", targets.get(i), sources.get(i));
      }
    }
  }

  final void callNative(String target, Storage wanted, Apply call) {
    Global callee = (Global) call.function();
    Storage has = linker.unboxing().ofResult(callee);
    String result = has == wanted ? target : locals.temporary(has, "result");
    out.line("%s = %s;", result, linker.natives().call(call, locals));
    out.line("CHECK(%s);", result);
    takeOver();
    if (has != wanted) {
      locals.convert(target, wanted, result, has, linker.flow().ofResult(callee).mayBeWide());
    }
  }

  final void callNative(Case match, Apply call) {
    callNative(locals.name(match.binder()), locals.storage(match.binder()), call);
  }

  /** Tells a profile that this code is running, where other code may have been. */
  final void takeOver() {
    linker.profile().mark(owner, out);
  }

  void noteAllocation(Path path) {
    linker.margins().allocates(locals.settle(path).allocated());
  }

  static void declare(CWriter text, ListMultimap<String, String> byType) {
    byType.keySet().forEach(type -> text.declare("MAYBE_UNUSED " + type, byType.get(type)));
  }

  /** Writes what has been compiled as a labelled C block. */
  final void writeTo(CWriter text, String label, String comment) {
    text.blankLine();
    text.comment(comment);
    text.open("%s:", label);
    declare(text, locals.declared());
    text.verbatim(out.toString());
    text.close();
  }
}
