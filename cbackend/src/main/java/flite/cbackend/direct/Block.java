package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import flite.cbackend.direct.Code.Role;
import flite.cbackend.direct.Linker.Callee;
import flite.cbackend.writer.CWriter;
import flite.core.Constructor;
import flite.core.Definition;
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
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Primitive;
import flite.core.Trees;
import flite.supercombinator.analysis.Cheap;
import flite.supercombinator.analysis.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the body of one function or thunk. Variables are C variables. Whenever other code must
 * run before this goes on, the live ones are pushed in a frame, under the number of the label that
 * will pop them:
 *
 * <pre>
 * case f x of r -> r + y   ==>   sp[1] = y; sp[2] = CODE(r1); sp += 2; f_p0 = x; goto f;
 *                                r1: sp -= 2; y = sp[1]; node = node + y; RETURN();
 * </pre>
 *
 * A frame that waits for a thunk also holds the thunk, and its own code does the update. That saves
 * the jump to a separate update frame.
 */
final class Block {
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

  private record Frame(Code code, ImmutableMap<Var, Integer> slots, int words) {}

  private final Linker linker;
  private final Global owner;
  private final CWriter out = new CWriter(2);
  private final Locals locals;
  private final Allocator allocator;
  private final Map<Var, JoinPoint> joins = new HashMap<>();

  Block(Linker linker, Global owner) {
    this.linker = linker;
    this.owner = owner;
    this.locals = new Locals(linker);
    this.allocator = new Allocator(linker, owner, locals, out);
  }

  void function(Callee callee) {
    Definition definition = callee.definition();
    for (int i = 0; i < definition.arity(); i++) {
      locals.borrow(definition.parameters().get(i), callee.parameters().get(i));
    }
    linker.liveness().of(definition.body());
    compile(definition.body(), Path.START);
    finish(callee.label(), "");
  }

  void thunk(Code code, List<Var> captured, Expr body) {
    for (int i = 0; i < captured.size(); i++) {
      out.line("%s = THUNK(node)[%d];", locals.name(captured.get(i)), i + 1);
    }
    out.line("THUNK(node)[0] = CODE(black_hole);");
    compile(body, Path.START);
    finish(code.label(), code.role() == Role.CONSTANT ? "the constant " : "a thunk of ");
  }

  void entry(Code code, Callee callee) {
    int captured = code.words() - 1;
    for (int i = 0; i < callee.parameters().size(); i++) {
      if (linker.uses(callee, i)) {
        String source =
            i < captured ? "BOXED(node)[" + (i + 1) + "]" : "arg[" + (i - captured) + "]";
        out.line("%s = %s;", callee.parameters().get(i), source);
      }
    }
    out.line("goto %s;", callee.label());
    finish(code.label(), "an entry to ");
  }

  void roomStub(String label, Callee callee) {
    callByNumber(callee, callee.parameters());
    out.line("goto room;");
    finish(label, "making room for ");
  }

  private void finish(String label, String description) {
    CWriter text = linker.text(owner);
    text.blankLine();
    text.comment(description + owner.name());
    text.open("%s:", label);
    if (!locals.declared().isEmpty()) {
      text.declare("MAYBE_UNUSED Word", locals.declared());
    }
    text.verbatim(out.toString());
    text.close();
  }

  private void compile(Expr expr, Path path) {
    Runnable step =
        switch (expr.form()) {
          case VAR, GLOBAL, LITERAL, TABLE, CONSTRUCT, OPERATION, APPLY -> () -> leave(expr, path);
          case LET -> () -> let((Let) expr, path);
          case LET_REC -> () -> letRec((LetRec) expr, path);
          case CASE -> () -> match((Case) expr, path);
          case JOIN -> () -> join((Join) expr, path);
          case JUMP -> () -> jump((Jump) expr, path);
          case FAIL -> () -> fail("", ((Fail) expr).message(), path);
          case LAMBDA -> throw new IllegalArgumentException("lambdas are lifted first");
        };
    step.run();
  }

  private void let(Let let, Path path) {
    compile(let.body(), path.allocating(allocator.let(let.variable(), let.value())));
  }

  private void letRec(LetRec let, Path path) {
    compile(let.body(), path.allocating(allocator.letRec(let.bindings())));
  }

  private void fail(String condition, String message, Path path) {
    noteAllocation(path);
    out.line("%sFAIL(%s);", condition, linker.image().message(message));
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
    for (int i = 0; i < jump.arguments().size(); i++) {
      out.line(
          "%s = %s;",
          locals.name(point.join.parameters().get(i)), locals.word(jump.arguments().get(i)));
    }
    out.line("goto %s;", point.label);
  }

  /** Leaves the block, to give the top frame the value of an expression that has no branches. */
  private void leave(Expr expr, Path path) {
    if (expr instanceof Apply call && !linker.program().isClosure(call)) {
      call(call, path, false);
      return;
    }
    Path after = path;
    boolean mayBeThunk = false;
    if (expr.isAtom() || (expr instanceof Table && linker.constants().isData(expr))) {
      out.line("node = %s;", locals.word(expr));
      mayBeThunk = locals.mayBeThunk(expr);
    } else if (expr instanceof Operation operation) {
      guard(operation, path);
      out.line("node = %s;", locals.value(operation));
    } else {
      after = path.allocating(allocator.build("node", expr));
      mayBeThunk = expr instanceof Table;
    }
    checkRoom(after, false, mayBeThunk ? "room_then_evaluate" : "room_then_return");
    out.line("%s();", mayBeThunk ? "EVALUATE" : "RETURN");
  }

  private void call(Apply call, Path path, boolean pushed) {
    List<String> arguments = Trees.map(call.arguments(), locals::word);
    if (!(call.function() instanceof Global name)
        || linker.program().definition(name).arity() == 0) {
      linker.usage().appliesUnknown(arguments.size());
      for (int i = 0; i < arguments.size(); i++) {
        out.line("arg[%d] = %s;", i, arguments.get(i));
      }
      out.line("node = %s;", locals.word(call.function()));
      roomCondition(path, pushed)
          .ifPresent(full -> out.line("if (%s) ROOM_THEN_APPLY(%d);", full, arguments.size()));
      out.line("APPLY(%d);", arguments.size());
      return;
    }
    Callee callee = linker.callee(name);
    int arity = callee.parameters().size();
    boolean hasExtra = arguments.size() > arity;
    if (hasExtra) {
      pushExtraArguments(arguments.subList(arity, arguments.size()));
    }
    if (linker.groups().of(name) == linker.groups().of(owner)) {
      assignParameters(callee, arguments);
      roomCondition(path, pushed || hasExtra)
          .ifPresent(full -> out.line("if (%s) goto %s;", full, linker.roomStub(callee)));
      out.line("goto %s;", callee.label());
    } else {
      callByNumber(callee, arguments);
      checkRoom(path, pushed || hasExtra, "room");
      out.line("goto dispatch;");
    }
  }

  private void pushExtraArguments(List<String> extra) {
    linker.usage().appliesUnknown(extra.size());
    Lists.reverse(extra).forEach(each -> out.line("*++sp = %s;", each));
    out.line("*++sp = INT(%d);", extra.size());
    out.line("*++sp = CODE(apply_frame);");
  }

  /** A function that calls itself must read each of its old parameters before it writes it. */
  private void assignParameters(Callee callee, List<String> arguments) {
    List<String> parameters = callee.parameters();
    List<String> sources = new ArrayList<>(arguments.subList(0, parameters.size()));
    for (int i = 0; i < parameters.size(); i++) {
      int written = parameters.indexOf(sources.get(i));
      if (linker.uses(callee, i) && written >= 0 && written < i) {
        sources.set(i, locals.name(new Var("old")));
        out.line("%s = %s;", sources.get(i), parameters.get(written));
      }
    }
    for (int i = 0; i < parameters.size(); i++) {
      if (linker.uses(callee, i) && !sources.get(i).equals(parameters.get(i))) {
        out.line("%s = %s;", parameters.get(i), sources.get(i));
      }
    }
  }

  private void callByNumber(Callee callee, List<String> arguments) {
    int arity = callee.parameters().size();
    for (int i = 0; i < arity; i++) {
      out.line("arg[%d] = %s;", i, linker.uses(callee, i) ? arguments.get(i) : "0");
    }
    out.line("PREPARE_CALL(%s, %d);", linker.entry(callee.definition().name(), 0).label(), arity);
  }

  private void match(Case match, Path path) {
    Expr scrutinee = match.scrutinee();
    if (Locals.isTest(scrutinee) && match.expected() == Kind.CONSTRUCTOR && decides(match)) {
      test(match, path);
      return;
    }
    String value = locals.name(match.binder());
    Path after = path;
    if (linker.program().isAllocation(scrutinee)) {
      after = path.allocating(allocator.build(value, scrutinee));
    } else if (scrutinee instanceof Apply call) {
      Frame frame = push(match, Role.RETURN, path);
      call(call, path, true);
      after = pop(frame, value);
    } else {
      if (scrutinee instanceof Operation operation) {
        guard(operation, path);
      }
      out.line("%s = %s;", value, locals.value(scrutinee));
    }
    boolean checksInteger =
        match.expected() == Kind.INTEGER
            && !linker.flow().ofScrutinee(match).isSurely(Kind.INTEGER);
    if (checksInteger) {
      out.open("if (UNLIKELY(!IS_INT(%s)))", value);
    }
    if (locals.mayBeThunk(scrutinee)) {
      after = evaluate(match, path);
    }
    if (checksInteger) {
      out.line("if (!IS_INT(%1$s)) WRONG_KIND(%1$s, not_an_integer);", value);
      out.close();
    }
    Path onward = after;
    noteAllocation(onward);
    new Branches(linker, locals, out, match, branch -> compile(branch, onward)).write();
  }

  private static boolean decides(Case test) {
    return test.alternativeFor(Constructor.TRUE).isPresent()
        || test.alternativeFor(Constructor.FALSE).isPresent();
  }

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

  /** Replaces the thunk that the binder may hold by its value. */
  private Path evaluate(Case match, Path path) {
    String value = locals.name(match.binder());
    out.open("if (%s)", new Shapes(linker, linker.flow().ofScrutinee(match)).isThunk(value));
    out.line("node = %s;", value);
    out.line("%s = THUNK(node)[0];", value);
    out.open("if (%s)", new Shapes(linker, linker.flow().ofScrutinee(match)).isThunk(value));
    Frame frame = push(match, Role.UPDATING_RETURN, path);
    checkRoom(path, false, "room_then_enter");
    out.line("ENTER();");
    Path returned = pop(frame, value);
    out.close();
    out.close();
    return path.meet(returned);
  }

  private Frame push(Case match, Role role, Path path) {
    Set<Expr> live = linker.liveness().afterScrutinee(match);
    ImmutableMap<Var, Integer> slots = path.frameFor(Liveness.variables(live));
    slots.forEach(
        (variable, slot) -> {
          if (!slot.equals(path.slots().get(variable))) {
            out.line("sp[%d] = %s;", slot, locals.name(variable));
          }
        });
    int words = slots.size();
    if (role == Role.UPDATING_RETURN) {
      out.line("sp[%d] = node;", ++words);
    }
    Code code = linker.code(role, owner, 0, live);
    out.line("sp[%d] = CODE(%s);", ++words, code.label());
    out.line("sp += %d;", words);
    linker.usage().pushes(words);
    return new Frame(code, slots, words);
  }

  private Path pop(Frame frame, String value) {
    out.label(frame.code().label());
    if (frame.code().role() == Role.UPDATING_RETURN) {
      out.line("UPDATE();");
    }
    out.line("sp -= %d;", frame.words());
    frame
        .slots()
        .forEach((variable, slot) -> out.line("%s = sp[%d];", locals.name(variable), slot));
    out.line("%s = node;", value);
    return new Path(0, frame.slots());
  }

  private void guard(Operation operation, Path path) {
    Primitive.Guard guard = operation.primitive().guard();
    if (guard != Primitive.Guard.NONE && !Cheap.isTotal(operation)) {
      String violation = guard.violationInC(locals.word(Trees.last(operation.operands())));
      fail("if (UNLIKELY(" + violation + ")) ", guard.fault(), path);
    }
  }

  private void checkRoom(Path path, boolean pushed, String label) {
    roomCondition(path, pushed).ifPresent(full -> out.line("if (%s) goto %s;", full, label));
  }

  /** Returns the test for having run out of whatever has been used, if anything has. */
  private Optional<String> roomCondition(Path path, boolean pushed) {
    noteAllocation(path);
    if (path.allocated() > 0) {
      return Optional.of(pushed ? "HEAP_FULL || STACK_FULL" : "HEAP_FULL");
    }
    return pushed ? Optional.of("STACK_FULL") : Optional.empty();
  }

  private void noteAllocation(Path path) {
    linker.usage().heapSlack = Math.max(linker.usage().heapSlack, path.allocated());
  }
}
