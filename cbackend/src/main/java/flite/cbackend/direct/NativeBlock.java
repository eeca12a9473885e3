package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import java.util.List;
import java.util.Map;

/** Compiles one member of a loop that {@link Natives} has made a C function. */
final class NativeBlock extends Block {

  /** Where a member starts, and the C variables of its parameters. */
  record Member(String label, List<String> parameters) {}

  private final Map<Global, Member> members;

  NativeBlock(Linker linker, Global owner, Map<Global, Member> members) {
    super(linker, owner, new CVariables(linker));
    this.members = members;
  }

  void write(CWriter text) {
    Definition definition = linker.program().definition(owner);
    Member member = requireNonNull(members.get(owner));
    locals.borrow(definition.parameters(), member.parameters());
    linker.liveness().of(definition.body());
    takeOver();
    compile(definition.body(), Path.START);
    writeTo(text, member.label(), owner.name());
  }

  @Override
  void leave(Expr expr, Path path) {
    Member member = expr instanceof Apply call ? members.get(call.function()) : null;
    Storage storage = linker.unboxing().ofResult(owner);
    if (member != null) {
      assign(
          linker.program().calleeOf(expr).parameters(),
          member.parameters(),
          ((Apply) expr).arguments());
      out.line("goto %s;", member.label());
    } else if (expr instanceof Apply call
        && linker.unboxing().ofResult((Global) call.function()) == storage) {
      out.line("return %s;", linker.natives().call(call, locals));
    } else if (expr.isAtom()) {
      out.line("return %s;", locals.as(storage, expr));
    } else {
      String result = locals.temporary(storage, "result");
      guard(expr);
      if (expr instanceof Apply call) {
        callNative(result, storage, call);
      } else {
        locals.put(result, storage, expr);
      }
      out.line("return %s;", result);
    }
  }

  @Override
  Path call(Case match, Apply call, Path path) {
    callNative(match, call);
    return path;
  }

  @Override
  Path enter(Case match, Path path) {
    throw new IllegalStateException("a native function meets no thunks");
  }
}
