package flite.haskell.check;

import com.google.common.collect.Sets;
import flite.core.Trees;
import flite.frontend.bind.Plural;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.Written;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Aliased;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.TypeInfo.Synonym;
import flite.haskell.types.TypeInfo.TypeClass;
import flite.haskell.types.TypePrinter;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makes types of what the program writes: checks their kinds, and expands their synonyms. */
final class TypeFormer {

  /** Abandons a type, about which there is nothing more to say. */
  private static final class Malformed extends RuntimeException {
    private Malformed() {
      super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  private final Typing typing;

  /** The kinds of variables, and of the types that are being declared. */
  private final Map<Type, Type> kinds = new HashMap<>();

  /** What each written variable that is in scope in expressions stands for. */
  private final Map<Rigid, Type> scoped = new HashMap<>();

  private final Set<Written> malformed = Sets.newIdentityHashSet();

  TypeFormer(Typing typing) {
    this.typing = typing;
  }

  void bind(Map<Rigid, ? extends Type> variables) {
    scoped.putAll(variables);
  }

  void declareKind(Type name, Type kind) {
    kinds.put(name, kind);
  }

  /** Returns the kind of a variable or a name. */
  Type kindOf(Type name) {
    if (name instanceof Rigid variable) {
      return kinds.computeIfAbsent(
          variable,
          unused -> typing.module().kinds().getOrDefault(variable, typing.unifier.fresh()));
    }
    Type kind = kinds.get(name);
    TypeInfo info = kind == null ? typing.catalogue.types.find(((Named) name).key()) : null;
    return info != null ? info.kind() : Objects.requireNonNullElse(kind, Types.BROKEN);
  }

  /** Whatever is still unknown in a kind is {@code *}. */
  static Type settle(Type kind) {
    Types.all(kind, Unknown.class).forEach(each -> each.solve(Types.STAR));
    return kind;
  }

  /** Returns the type of a signature or annotation, which may mention the variables in scope. */
  Type ofValue(Written written) {
    return unambiguous(written.span(), inScope(written, Types.STAR));
  }

  /**
   * A variable that is not in scope yet is a pattern's, and names whatever turns out to be there.
   */
  Type inScope(Written written, Type kind) {
    return Types.substitute(
        form(written, kind),
        variable -> scoped.computeIfAbsent(variable, unused -> typing.unifier.fresh()));
  }

  /** Returns a type with its variables as they are. */
  Type form(Written written, Type kind) {
    checkKind(written, kind);
    return expand(written);
  }

  void checkKind(Written written, Type kind) {
    try {
      check(written.span(), written.type(), kind);
    } catch (Malformed e) {
      malformed.add(written);
    }
  }

  /** Takes a type whose kind has been checked. */
  Type expand(Written written) {
    try {
      return malformed.contains(written) ? Types.BROKEN : expand(written.span(), written.type());
    } catch (Malformed e) {
      return Types.BROKEN;
    } catch (Types.TooLarge e) {
      typing.log().report(written.span(), Problem.TYPE_TOO_LARGE, Types.TooLarge.LIMIT);
      return Types.BROKEN;
    }
  }

  /**
   * Checks a kind.
   *
   * <pre>f : k1 -> k2,  x : k1   ==>   f x : k2</pre>
   */
  private void check(Span span, Type type, Type expected) {
    if (type instanceof Forall it) {
      it.context().forEach(each -> check(span, each, Types.CONSTRAINT));
      check(span, it.body(), expected);
      return;
    }
    Type head = Types.head(type);
    if (head instanceof Forall) {
      throw malformed(span, Problem.IMPREDICATIVE);
    }
    Type kind = kindOf(head);
    for (Type argument : Types.arguments(type)) {
      Types.Mapping step = typing.asFunction(kind);
      if (step == null) {
        TypePrinter printer = new TypePrinter(type);
        throw malformed(
            span, Problem.TOO_MANY_TYPE_ARGUMENTS, printer.show(head), printer.show(type));
      }
      if (argument instanceof Forall && !Types.ARROW.equals(head)) {
        throw malformed(span, Problem.IMPREDICATIVE);
      }
      check(span, argument, step.from());
      kind = step.to();
    }
    if (typing.unifier.unify(expected, kind) != null) {
      wrongKind(span, type, expected, kind);
    }
  }

  private void wrongKind(Span span, Type type, Type expected, Type actual) {
    TypePrinter printer = new TypePrinter(type, expected, actual);
    int missing = Types.uncurry(actual).size() - Types.uncurry(expected).size();
    Diagnostic error =
        typing
            .log()
            .draft(
                span,
                Problem.WRONG_KIND,
                printer.show(type),
                printer.show(expected),
                printer.show(actual));
    if (Types.CONSTRAINT.equals(Trees.last(Types.uncurry(actual)).plain())
        && !Types.CONSTRAINT.equals(Trees.last(Types.uncurry(expected)).plain())) {
      error = error.withHint("it is a constraint, which goes before '=>'");
    } else if (missing > 0 && !(expected.plain() instanceof Unknown)) {
      error = error.withHint("it needs " + Plural.of(missing, "more argument"));
    }
    typing.log().report(error);
    throw new Malformed();
  }

  private Type expand(Span span, Type type) {
    if (type instanceof Forall it) {
      return new Forall(
          it.variables(),
          Trees.map(it.context(), each -> expand(span, each)),
          expand(span, it.body()));
    }
    Type head = Types.head(type);
    List<Type> arguments = Trees.map(Types.arguments(type), each -> expand(span, each));
    if (!(head instanceof Named name
        && typing.catalogue.types.find(name.key()) instanceof Synonym synonym)) {
      return Types.isBroken(head) ? head : Types.apply(head, arguments);
    }
    int needed = synonym.parameters().size();
    if (arguments.size() < needed) {
      throw malformed(
          span, Problem.PARTIAL_SYNONYM, Names.base(name.key()), Plural.of(needed, "argument"));
    }
    List<Type> own = arguments.subList(0, needed);
    Type meaning = Types.substitute(synonym.meaning(), Types.zip(synonym.parameters(), own)::get);
    return Types.apply(
        new Aliased(Types.apply(head, own), meaning), arguments.subList(needed, arguments.size()));
  }

  /**
   * Returns the type, or a broken one if it has a variable that only its context mentions. No use
   * could say which type that is.
   */
  Type unambiguous(Span span, Type type) {
    List<Rigid> bound = new ArrayList<>();
    List<Type> context = new ArrayList<>();
    Type body = type;
    for (; body instanceof Forall it; body = it.body()) {
      bound.addAll(it.variables());
      context.addAll(it.context());
    }
    if (context.isEmpty()) {
      return type;
    } else if (Types.hasBrokenPart(body)) {
      typing.misfits.doubtSignature();
      return type;
    }
    Set<Rigid> open = new HashSet<>(bound);
    Types.all(body, Rigid.class).forEach(open::remove);
    for (int round = 0; round < context.size(); round++) {
      context.stream()
          .filter(this::determines)
          .map(each -> Types.all(each, Rigid.class))
          .filter(each -> !open.containsAll(each) || each.size() == 1)
          .forEach(each -> each.forEach(open::remove));
    }
    for (Type each : context) {
      if (!Collections.disjoint(open, Types.all(each, Rigid.class))) {
        typing.log().report(span, Problem.AMBIGUOUS_SIGNATURE, new TypePrinter(each).show(each));
        return Types.BROKEN;
      }
    }
    return type;
  }

  /** Whether some of a constraint's types may follow from the others. */
  private boolean determines(Type constraint) {
    return Types.EQUALITY.equals(Types.head(constraint))
        || (typing.catalogue.types.find(Types.key(constraint)) instanceof TypeClass it
            && (!it.dependencies().isEmpty()
                || it.superclasses().stream().anyMatch(this::determines)));
  }

  private Malformed malformed(Span span, Problem problem, Object... arguments) {
    typing.log().report(span, problem, arguments);
    return new Malformed();
  }
}
