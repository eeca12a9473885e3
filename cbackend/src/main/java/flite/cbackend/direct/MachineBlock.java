package flite.cbackend.direct;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import flite.cbackend.direct.Code.Role;
import flite.cbackend.direct.Linker.Callee;
import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Compiles a function or thunk that runs in a group. Whenever other code must run before this goes
 * on, the live variables are pushed in a frame, under the number of the label that will pop them:
 *
 * <pre>
 * case f x of r -> r + y   ==>   sp[1] = y; sp[2] = CODE(r1); sp += 2; f_p0 = x; goto f;
 *                                r1: sp -= 2; y = sp[1]; node = node + y; RETURN();
 * </pre>
 *
 * A frame that waits for a thunk also holds the thunk, and its own code does the update. That saves
 * the jump to a separate update frame.
 */
final class MachineBlock extends Block {
  private record Frame(Code code, ImmutableMap<Var, Integer> slots, int words) {}

  MachineBlock(Linker linker, Global owner) {
    super(linker, owner, new CVariables(linker), new CWriter(2));
  }

  void function(Callee callee) {
    Definition definition = callee.definition();
    locals.borrow(definition.parameters(), callee.parameters());
    linker.liveness().of(definition.body());
    Expr asNative =
        Apply.of(
            owner,
            IntStream.range(0, definition.arity())
                .<Expr>mapToObj(
                    i -> linker.uses(callee, i) ? definition.parameters().get(i) : Dummy.ARGUMENT)
                .toList());
    compile(linker.natives().isCall(asNative) ? asNative : definition.body(), Path.START);
    finish(callee.label(), "");
  }

  void thunk(Code code, List<Var> captured, Expr body) {
    for (int i = 0; i < captured.size(); i++) {
      out.line("%s = THUNK(node)[%d];", locals.name(captured.get(i)), i + 1);
    }
    out.line("THUNK(node)[0] = CODE(black_hole);");
    Lookahead.write(this, code, captured, body);
    compile(body, Path.START);
    finish(code.label(), code.role() == Role.CONSTANT ? "the constant " : "a thunk of ");
  }

  void entry(Code code, Callee callee) {
    int captured = code.words() - 1;
    passParameters(
        callee, i -> i < captured ? "BOXED(node)[" + (i + 1) + "]" : "arg[" + (i - captured) + "]");
    out.line("goto %s;", callee.label());
    finish(code.label(), "an entry to ");
  }

  void roomStub(String label, Callee callee) {
    callByNumber(callee, callee.parameters());
    out.line("goto room;");
    finish(label, "making room for ");
  }

  private void finish(String label, String description) {
    writeTo(linker.text(owner), label, description + owner.name());
  }

  @Override
  void leave(Expr expr, Path path) {
    Path after = path;
    if (linker.natives().isCall(expr)) {
      callNative("node", (Apply) expr);
    } else if (expr instanceof Apply call && !linker.program().isClosure(call)) {
      transfer(call, path, false);
      return;
    } else {
      guard(expr);
      after = path.allocating(allocator.give("node", expr));
    }
    boolean mayBeThunk =
        linker.flow().mayBeThunk(expr)
            || (expr instanceof Table && !linker.constants().isData(expr));
    checkRoom(after, false, mayBeThunk ? "room_then_evaluate" : "room_then_return");
    out.line("%s();", mayBeThunk ? "EVALUATE" : "RETURN");
  }

  @Override
  Path call(Case match, Apply call, Path path) {
    if (linker.natives().isCall(call)) {
      callNative(locals.name(match.binder()), call);
      return path;
    }
    Frame frame = push(match, Role.RETURN, path);
    transfer(call, path, true);
    return pop(frame, match);
  }

  @Override
  Path enter(Case match, Path path) {
    Frame frame = push(match, Role.UPDATING_RETURN, path);
    checkRoom(path, false, "room_then_enter");
    out.line("ENTER();");
    return pop(frame, match);
  }

  /** Jumps to a function, which will return to the top frame. */
  private void transfer(Apply call, Path path, boolean pushed) {
    List<String> arguments = Trees.map(call.arguments(), locals::word);
    if (!(call.function() instanceof Global name)
        || linker.program().definition(name).arity() == 0) {
      linker.margins().appliesUnknown(arguments.size());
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
      passParameters(callee, arguments::get);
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
    linker.margins().appliesUnknown(extra.size());
    Lists.reverse(extra).forEach(each -> out.line("*++sp = %s;", each));
    out.line("*++sp = INT(%d);", extra.size());
    out.line("*++sp = CODE(apply_frame);");
  }

  private void passParameters(Callee callee, IntFunction<String> argument) {
    List<Integer> used =
        IntStream.range(0, callee.parameters().size())
            .filter(i -> linker.uses(callee, i))
            .boxed()
            .toList();
    assign(Trees.map(used, callee.parameters()::get), Trees.map(used, argument::apply));
  }

  private void callByNumber(Callee callee, List<String> arguments) {
    int arity = callee.parameters().size();
    for (int i = 0; i < arity; i++) {
      out.line("arg[%d] = %s;", i, linker.uses(callee, i) ? arguments.get(i) : "0");
    }
    out.line("PREPARE_CALL(%s, %d);", linker.entry(callee.definition().name(), 0).label(), arity);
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
    linker.margins().pushes(words);
    return new Frame(code, slots, words);
  }

  private Path pop(Frame frame, Case match) {
    out.label(frame.code().label());
    if (frame.code().role() == Role.UPDATING_RETURN) {
      out.line("UPDATE();");
    }
    out.line("sp -= %d;", frame.words());
    frame
        .slots()
        .forEach((variable, slot) -> out.line("%s = sp[%d];", locals.name(variable), slot));
    out.line("%s = node;", locals.name(match.binder()));
    return new Path(0, frame.slots());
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
}
