package flite.haskell.rename;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.core.Trees;
import flite.frontend.bind.Grouper;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.HaskellTerm.Annotated;
import flite.frontend.tree.HaskellTerm.Arrow;
import flite.frontend.tree.HaskellTerm.Quantified;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Marked;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Parenthesised;
import flite.frontend.tree.Term.Sequence;
import flite.frontend.tree.Term.Wildcard;
import flite.haskell.resolved.Written;
import flite.haskell.types.Entity;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Types;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads terms as types, and keeps track of the type variables that are in scope. */
final class TypeResolver {
  private static final Fixity OF_EQUALITY = new Fixity(Fixity.Associativity.NONE, 4);

  private final ModuleScope module;
  private final Log log;
  private final Map<Rigid, Type> kinds = new HashMap<>();
  private ImmutableMap<String, Rigid> variables = ImmutableMap.of();

  /** Where a variable that is not in scope is noted, or null if it is an error. */
  private @Nullable Map<String, Rigid> implicit;

  private boolean allowsWildcards;

  /** The variables that the declaration lacks. Each is reported at its first use alone. */
  private final Set<String> unbound = new HashSet<>();

  TypeResolver(ModuleScope module) {
    this.module = module;
    this.log = module.log();
  }

  ImmutableMap<Rigid, Type> kinds() {
    return ImmutableMap.copyOf(kinds);
  }

  /** Returns the variables in scope, to {@link #restore} later. */
  ImmutableMap<String, Rigid> mark() {
    return variables;
  }

  void restore(ImmutableMap<String, Rigid> mark) {
    variables = mark;
    if (mark.isEmpty()) {
      unbound.clear();
    }
  }

  void bringIntoScope(Collection<Rigid> more) {
    ImmutableMap.Builder<String, Rigid> all =
        ImmutableMap.<String, Rigid>builder().putAll(variables);
    more.forEach(each -> all.put(each.name(), each));
    variables = all.buildKeepingLast();
  }

  /** Reads binders such as {@code a} and {@code (f :: * -> *)}, and brings them into scope. */
  ImmutableList<Rigid> bind(List<Term> binders) {
    Map<String, Rigid> bound = new LinkedHashMap<>();
    for (Term each : binders) {
      Term inner = each instanceof Parenthesised it ? it.inner() : each;
      if (!((inner instanceof Annotated it ? it.term() : inner) instanceof Name name)
          || name.isConstructor()) {
        log.report(each.span(), Problem.NOT_A_TYPE_VARIABLE);
      } else if (bound.putIfAbsent(name.text(), new Rigid(name.text(), 0)) != null) {
        log.report(each.span(), Problem.DEFINED_TWICE, name.text());
      } else if (inner instanceof Annotated it) {
        kinds.put(requireNonNull(bound.get(name.text())), closed(it.type()).type());
      }
    }
    bringIntoScope(bound.values());
    return ImmutableList.copyOf(bound.values());
  }

  /** Reads a type, all of whose variables must be in scope. */
  Written closed(Term term) {
    return new Written(term.span(), noting(null, () -> type(term)));
  }

  /** Reads a signature: unless it starts with a {@code forall}, its new variables get one. */
  Written signature(Term term) {
    if (isExplicit(term)) {
      return closed(term);
    }
    Map<String, Rigid> fresh = new LinkedHashMap<>();
    Type type = noting(fresh, () -> type(term));
    List<Rigid> all = List.copyOf(fresh.values());
    return new Written(
        term.span(),
        type instanceof Forall it && it.variables().isEmpty()
            ? Types.forall(all, it.context(), it.body())
            : Types.forall(all, List.of(), type));
  }

  static boolean isExplicit(Term signature) {
    return signature instanceof Quantified it && !it.variables().isEmpty();
  }

  /** Reads the type after an {@code @}, in which {@code _} is left to inference. */
  Written argument(Term term) {
    allowsWildcards = true;
    Written type = closed(term);
    allowsWildcards = false;
    return type;
  }

  /** Reads a pattern's type. New variables stay in scope, and name what fits. */
  Written open(Term term) {
    Map<String, Rigid> fresh = new LinkedHashMap<>();
    Type type = noting(fresh, () -> type(term));
    bringIntoScope(fresh.values());
    return new Written(term.span(), type);
  }

  private Type noting(@Nullable Map<String, Rigid> fresh, Supplier<Type> reading) {
    Map<String, Rigid> outer = implicit;
    implicit = fresh;
    Type type = reading.get();
    implicit = outer;
    return type;
  }

  private Type type(Term term) {
    if (term instanceof Name name) {
      return name(name);
    } else if (term instanceof Wildcard && allowsWildcards) {
      return new Rigid("", 0);
    } else if (term instanceof Application it) {
      return Types.apply(type(it.function()), Trees.map(it.arguments(), this::type));
    } else if (term instanceof Arrow it) {
      return Types.function(type(it.from()), type(it.to()));
    } else if (term instanceof Parenthesised it) {
      return type(it.inner());
    } else if (term instanceof Annotated it) {
      return type(it.term());
    } else if (term instanceof Sequence it && it.elements().size() <= 1) {
      return Types.apply(Types.LIST, Trees.map(it.elements(), this::type));
    } else if (term instanceof Chain it) {
      return type(
          new Grouper(
                  log,
                  name ->
                      name.text().equals(Types.EQUALITY.key())
                          ? OF_EQUALITY
                          : module.fixity(name, /* isType= */ true))
              .group(it));
    } else if (term instanceof Quantified it) {
      ImmutableMap<String, Rigid> outer = mark();
      Type type =
          Types.forall(bind(it.variables()), Trees.map(it.context(), this::type), type(it.body()));
      restore(outer);
      return type;
    }
    log.report(
        term.span(), term instanceof Marked ? Problem.MISPLACED_STRICTNESS : Problem.NOT_A_TYPE);
    return Types.BROKEN;
  }

  private Type name(Name name) {
    String text = name.text();
    if (text.equals("*")) {
      return Types.STAR;
    }
    if (text.equals(Types.EQUALITY.key()) || (Names.isSyntax(text) && !text.equals(Names.CONS))) {
      return new Named(text);
    }
    if (name.isConstructor() || TopLevelNames.nameOf(name).isPresent()) {
      Entity entity = module.find(name, /* isType= */ true, List::of);
      return entity == null ? Types.BROKEN : new Named(entity.key());
    }
    Rigid variable = variables.get(text);
    if (variable != null) {
      return variable;
    }
    if (implicit != null) {
      return implicit.computeIfAbsent(text, unused -> new Rigid(text, 0));
    }
    if (unbound.add(text)) {
      log.report(name.span(), Problem.UNBOUND_TYPE_VARIABLE, text);
    }
    return Types.BROKEN;
  }
}
