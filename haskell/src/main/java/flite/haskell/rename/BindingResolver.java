package flite.haskell.rename;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import flite.core.Components;
import flite.core.Expr;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bind.Gathering;
import flite.frontend.bind.Gathering.Gathered;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Declaration.TypeOf;
import flite.frontend.tree.Equation;
import flite.frontend.tree.Statement;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Name;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.Bindings.Equations;
import flite.haskell.resolved.Bindings.Member;
import flite.haskell.resolved.Bindings.Unpacking;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Expression.Rules;
import flite.haskell.resolved.Rule;
import flite.haskell.resolved.Shape;
import flite.haskell.resolved.Step;
import flite.haskell.resolved.Written;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Resolves whatever brings names into scope, and sorts each block by what its definitions mention.
 */
final class BindingResolver {

  /** A definition, and those of its block whose types it needs. */
  private static final class Vertex {
    private final Gathered source;
    private final Set<Vertex> needs = new LinkedHashSet<>();

    /** Holds the vertex of the same block that is being resolved. */
    private final Deque<Vertex> current;

    private Vertex(Gathered source, Deque<Vertex> current) {
      this.source = source;
      this.current = current;
    }
  }

  private final Surroundings around;

  /** The definition of each name that has no signature. */
  private final Map<Expr, Vertex> inferred = new HashMap<>();

  /** The names that have been defined so far, in any block. */
  private final Set<String> defined = new HashSet<>();

  BindingResolver(Surroundings around) {
    this.around = around;
  }

  /** Reports a pragma for a name that no block defines. Expects that all have been resolved. */
  void checkIsDefined(Name name) {
    if (!defined.contains(name.text())
        && !around.syntax.excuses().cover(name.text())
        && !around.syntax.hasSignatureFor(name.text())) {
      around.log.report(
          around
              .log
              .draft(name.span(), Problem.PRAGMA_ALONE, name.text())
              .withNearest(name.text(), around.log.isFull() ? Set.of() : defined));
    }
  }

  void noteMention(Expr name) {
    Vertex vertex = inferred.get(name);
    if (vertex != null && !vertex.current.isEmpty()) {
      vertex.current.getLast().needs.add(vertex);
    }
  }

  /** Resolves a block of local declarations, and leaves its names in scope. */
  Bindings locals(List<Declaration> declarations) {
    if (declarations.isEmpty()) {
      return Bindings.NONE;
    }
    Gathering gathering = new Gathering(around.log, declarations);
    Map<String, Var> variables = new HashMap<>();
    for (Gathered each : gathering.definitions()) {
      for (Name name : namesOf(each)) {
        if (each.name().isPresent() ? gathering.claim(each) : gathering.claim(name)) {
          around.declare(
              variables.computeIfAbsent(name.text(), Var::new), gathering.fixity(name.text()));
        }
      }
    }
    gathering.checkFixitiesAreUsed(unused -> false);
    Bindings block =
        block(gathering, declarations, name -> variables.computeIfAbsent(name, Var::new));
    return around.syntax.has(Extension.STRICT) ? strict(block) : block;
  }

  /** Resolves a block whose names are in scope already, as the function gives them. */
  Bindings block(
      Gathering gathering, List<Declaration> declarations, Function<String, Expr> naming) {
    Map<String, TypeOf> declared = signatures(declarations);
    Deque<Vertex> current = new ArrayDeque<>();
    Map<String, Written> signatures = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    List<Vertex> vertices = new ArrayList<>();
    for (Gathered each : gathering.definitions()) {
      Vertex vertex = new Vertex(each, current);
      boolean isFirst = true;
      for (Name name : namesOf(each)) {
        isFirst &= seen.add(name.text());
        TypeOf signature = declared.get(name.text());
        if (signature == null) {
          inferred.putIfAbsent(naming.apply(name.text()), vertex);
        } else {
          signatures.computeIfAbsent(
              name.text(), unused -> around.types.signature(signature.type()));
        }
      }
      // A second definition has been reported, and would only disagree with the first.
      if (isFirst || each.name().isEmpty()) {
        vertices.add(vertex);
      }
    }
    defined.addAll(seen);
    for (TypeOf each : declared.values()) {
      if (!seen.contains(each.name().text())
          && !around.syntax.excuses().cover(each.name().text())) {
        around.log.report(
            around
                .log
                .draft(each.name().span(), Problem.SIGNATURE_ALONE, each.name().text())
                .withNearest(
                    each.name().text(),
                    around.log.isFull() ? Set.of() : Sets.difference(seen, declared.keySet())));
      }
    }
    Map<Vertex, Member> members = new HashMap<>();
    for (Vertex each : vertices) {
      current.addLast(each);
      Optional<Name> name = each.source.name();
      members.put(
          each,
          name.isEmpty()
              ? unpacking(each.source.equations().get(0), naming)
              : equations(
                  each.source,
                  naming.apply(name.get().text()),
                  declared.get(name.get().text()),
                  signatures.get(name.get().text())));
      current.removeLast();
    }
    ImmutableMap.Builder<Expr, Written> byName = ImmutableMap.builder();
    signatures.forEach((name, type) -> byName.put(naming.apply(name), type));
    return new Bindings(
        Trees.map(
            Components.<Vertex>of(vertices, each -> each.needs),
            group -> Trees.map(group, each -> requireNonNull(members.get(each)))),
        byName.buildOrThrow());
  }

  Map<String, TypeOf> signatures(List<Declaration> declarations) {
    Map<String, TypeOf> declared = new LinkedHashMap<>();
    for (TypeOf each : Iterables.filter(declarations, TypeOf.class)) {
      if (declared.putIfAbsent(each.name().text(), each) != null) {
        around.log.report(each.name().span(), Problem.SIGNATURE_TWICE, each.name().text());
      }
    }
    return declared;
  }

  private List<Name> namesOf(Gathered definition) {
    return definition
        .name()
        .map(List::of)
        .orElseGet(
            () ->
                PatternResolver.variables(
                    definition.equations().get(0).patterns().get(0),
                    PatternResolver.declaring(around)::labels));
  }

  Equations equations(
      Gathered function, Expr core, @Nullable TypeOf declared, @Nullable Written signature) {
    Name name = function.name().orElseThrow();
    defined.add(name.text());
    List<Equation> equations = function.equations();
    equations.forEach(each -> checkIsAppliedLast(name, each.patterns()));
    Supplier<Rules> rules =
        () -> around.inside(name.text(), () -> rules(equations.get(0).span(), equations));
    return new Equations(
        name.span(),
        core,
        declared == null || signature == null
            ? rules.get()
            : underSignature(declared.type(), signature, rules));
  }

  /**
   * {@code x : xs +++ ys = e} defines {@code +++} only if that binds less tightly than the colon.
   */
  private void checkIsAppliedLast(Name operator, List<Term> parameters) {
    for (int i = 0; i < Math.min(2, parameters.size()); i++) {
      if (parameters.get(i) instanceof Term.Chain operand
          && !around.grouper().isAppliedLast(operator, operand, /* isAfter= */ i == 0)) {
        around.log.report(operand.span(), Problem.LOOSE_PARAMETER, operator.text());
      }
    }
  }

  /** The variables of a signature that starts with {@code forall} are in scope in what it types. */
  <T> T underSignature(Term term, Written signature, Supplier<T> typed) {
    return around.nested(
        () -> {
          if (TypeResolver.isExplicit(term) && signature.type() instanceof Type.Forall forall) {
            around.types.bringIntoScope(forall.variables());
          }
          return typed.get();
        });
  }

  private Unpacking unpacking(Equation equation, Function<String, Expr> naming) {
    Term left = equation.patterns().get(0);
    List<Name> names = namesOf(new Gathered(Optional.empty(), List.of(equation)));
    return around.inside(
        names.isEmpty() ? "_" : names.get(0).text(),
        () -> {
          Map<Var, Expr> variables = new LinkedHashMap<>();
          Shape pattern =
              new PatternResolver(
                      around,
                      name -> {
                        Var variable = new Var(name.text());
                        variables.put(variable, naming.apply(name.text()));
                        return variable;
                      })
                  .pattern(left);
          Rules value =
              rules(
                  equation.span(),
                  List.of(
                      new Equation(
                          equation.span(),
                          ImmutableList.of(),
                          equation.bodies(),
                          equation.where())));
          return new Unpacking(equation.span(), pattern, value, ImmutableMap.copyOf(variables));
        });
  }

  /** Under Strict, a local variable or pattern has a bang unless it has a tilde. */
  private static Bindings strict(Bindings block) {
    return new Bindings(
        Trees.map(block.groups(), group -> Trees.map(group, BindingResolver::strict)),
        block.signatures());
  }

  private static Member strict(Member member) {
    Span span = member.span();
    if (member instanceof Unpacking it) {
      Shape pattern =
          it.pattern() instanceof Shape.Lazily lazy
              ? lazy.inner()
              : new Shape.Strictly(span, it.pattern());
      return new Unpacking(span, pattern, it.value(), it.variables());
    }
    Equations it = (Equations) member;
    Var variable = ((Var) it.name()).fresh();
    return it.rules().arity() > 0
        ? it
        : new Unpacking(
            span,
            new Shape.Strictly(span, Shape.variable(span, variable)),
            it.rules(),
            ImmutableMap.of(variable, it.name()));
  }

  /** Resolves equations or alternatives. With none, it is an empty {@code case}. */
  Rules rules(Span span, List<Equation> equations) {
    ImmutableList<Rule> rules = Trees.map(equations, each -> around.nested(() -> rule(each)));
    int arity = rules.isEmpty() ? 1 : rules.get(0).patterns().size();
    // Equations of different lengths have been reported, and nothing says which is the right one.
    return rules.stream().allMatch(each -> each.patterns().size() == arity)
        ? new Rules(span, arity, rules, around.noMatch(span))
        : Expression.lambda(span, List.of(), new Expression.Failing(span, Optional.empty()));
  }

  private Rule rule(Equation equation) {
    ImmutableList<Shape> patterns =
        PatternResolver.declaring(around).parameters(equation.patterns());
    Bindings where = locals(equation.where());
    return new Rule(
        patterns,
        where,
        Trees.map(
            equation.bodies(),
            each ->
                around.nested(
                    () -> {
                      List<Step> guards = new ArrayList<>(steps(each.guards()));
                      guards.removeIf(
                          guard ->
                              guard instanceof Step.Doing it
                                  && around.isKnown(it.expression(), "otherwise"));
                      return new Rule.Outcome(
                          ImmutableList.copyOf(guards), around.expressions.expression(each.body()));
                    })));
  }

  /** Resolves statements, and leaves their names in scope. */
  ImmutableList<Step> steps(List<Statement> statements) {
    return Trees.map(
        statements,
        each -> {
          if (each instanceof Statement.Condition it) {
            return new Step.Doing(around.expressions.expression(it.test()));
          } else if (each instanceof Statement.Generator it) {
            Expression source = around.expressions.expression(it.source());
            return new Step.Drawing(
                PatternResolver.declaring(around).parameters(List.of(it.pattern())).get(0), source);
          }
          return new Step.Defining(locals(((Statement.Declarations) each).declarations()));
        });
  }
}
