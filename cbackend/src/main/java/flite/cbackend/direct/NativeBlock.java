package flite.cbackend.direct;

import static java.util.Objects.requireNonNull;

import flite.cbackend.writer.CWriter;
import flite.core.Definition;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Global;
import flite.core.Trees;
import java.util.List;
import java.util.Map;

/** Compiles one member of a loop that {@link Natives} has made a C function. */
final class NativeBlock extends Block {

  /** Where a member starts, and the C variables of its parameters. */
  record Member(String label, List<String> parameters) {}

  private final Map<Global, Member> members;

  NativeBlock(Linker linker, Global owner, Map<Global, Member> members) {
    super(linker, owner, new CVariables(linker), new CWriter(2));
    this.members = members;
  }

  void write(CWriter text) {
    Definition definition = linker.program().definition(owner);
    Member member = requireNonNull(members.get(owner));
    locals.borrow(definition.parameters(), member.parameters());
    linker.liveness().of(definition.body());
    compile(definition.body(), Path.START);
    writeTo(text, member.label(), owner.name());
  }

  @Override
  void leave(Expr expr, Path path) {
    if (!(expr instanceof Apply call)) {
      guard(expr);
      out.line("return %s;", locals.value(expr));
      return;
    }
    Member member = members.get(call.function());
    if (member == null) {
      out.line("return %s;", linker.natives().call(call, locals));
    } else {
      assign(member.parameters(), Trees.map(call.arguments(), locals::word));
      out.line("goto %s;", member.label());
    }
  }

  @Override
  Path call(Case match, Apply call, Path path) {
    callNative(locals.name(match.binder()), call);
    return path;
  }

  @Override
  Path enter(Case match, Path path) {
    throw new IllegalStateException("a native function meets no thunks");
  }
}
