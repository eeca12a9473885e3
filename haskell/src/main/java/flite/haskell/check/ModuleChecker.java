package flite.haskell.check;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.resolved.ResolvedModule.ForeignDeclaration;
import flite.haskell.resolved.ResolvedModule.InstanceDeclaration;
import flite.haskell.resolved.TypeDeclaration.ClassDeclaration;
import flite.haskell.resolved.TypeDeclaration.DataDeclaration;
import flite.haskell.resolved.Written;
import flite.haskell.solve.Defaulting;
import flite.haskell.solve.Evidence;
import flite.haskell.solve.Solver;
import flite.haskell.solve.Unsolved;
import flite.haskell.solve.Wanted;
import flite.haskell.syntax.Extension;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Outside;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Unknown;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Checks one module, or some that import one another, and catalogues their types and their code.
 */
public final class ModuleChecker {

  /** The key of the definition that runs the program. */
  public static final String ENTRY = "program.entry";

  private final List<ResolvedModule> modules;
  private final Typing typing;
  private final Definer definer;
  private final List<Wanted> unsolved = new ArrayList<>();
  private final NavigableSet<Integer> itemStarts = new TreeSet<>();
  private int wholes;

  public ModuleChecker(Catalogue catalogue, List<ResolvedModule> modules) {
    this.modules = modules;
    this.typing = new Typing(catalogue, modules.get(0));
    this.definer = new Definer(catalogue);
  }

  /**
   * Checks every declaration. Where there are several modules, each top-level name that another
   * uses must have a signature.
   *
   * @param tables gives the constants that a foreign import names
   */
  public void check(Function<String, Optional<ImmutableLongArray>> tables) {
    new DeclarationChecker(typing, definer).check(modules);
    InstanceHeads heads = new InstanceHeads(typing);
    DerivedInstances derived = new DerivedInstances(typing, heads);
    InstanceChecker instances = new InstanceChecker(typing, definer);
    ListMultimap<String, Runnable> bodies = ArrayListMultimap.create();
    forEachModule(
        module -> {
          module
              .syntax()
              .opaque()
              .forEach(name -> definer.neverInline(module.id() + "." + name.text()));
          for (ForeignDeclaration each : module.foreigns()) {
            if (module.isLibrary()) {
              new PrimitiveChecker(typing, definer, tables).check(each);
            } else if (each.exported().isEmpty()) {
              guarded(each.span(), () -> new ForeignChecker(typing, definer, each).checkImport());
            }
          }
          module
              .values()
              .signatures()
              .forEach(
                  (name, type) ->
                      guarded(type.span(), () -> typing.declare(name, typing.types.ofValue(type))));
          for (DataDeclaration data : Iterables.filter(module.types(), DataDeclaration.class)) {
            data.derived().forEach(each -> guarded(each.span(), () -> derived.declare(data, each)));
          }
          for (InstanceDeclaration each : module.instances()) {
            Span span = each.type().span();
            guarded(
                span,
                () ->
                    heads
                        .declare(each.type(), each.overlap())
                        .ifPresent(
                            instance ->
                                each.methods()
                                    .ifPresentOrElse(
                                        methods ->
                                            bodies.put(
                                                module.id(),
                                                () ->
                                                    guarded(
                                                        span,
                                                        () ->
                                                            instances.check(
                                                                span,
                                                                instance,
                                                                Typing.variablesOf(each.type()),
                                                                methods))),
                                        () -> derived.declareStandalone(span, instance))));
          }
        });
    derived.inferContexts();
    forEachModule(
        module -> {
          module.values().groups().forEach(group -> values(module, group));
          Iterables.filter(module.types(), ClassDeclaration.class)
              .forEach(each -> guarded(each.span(), () -> instances.checkDefaults(each)));
          bodies.get(module.id()).forEach(Runnable::run);
          for (ForeignDeclaration each : module.foreigns()) {
            if (each.exported().isPresent()) {
              guarded(each.span(), () -> new ForeignChecker(typing, definer, each).checkExport());
            }
          }
        });
    derived.check(instances, this::guarded);
  }

  private void forEachModule(Consumer<ResolvedModule> step) {
    for (ResolvedModule each : modules) {
      typing.turnTo(each);
      step.accept(each);
    }
  }

  private void values(ResolvedModule module, List<Bindings.Member> group) {
    Map<Var, Expr> added = new HashMap<>();
    Function<Var, Expr> naming =
        variable ->
            added.computeIfAbsent(
                variable,
                unused -> new Global(module.id() + "." + variable.name() + "@" + ++wholes));
    boolean isChecked =
        guarded(
            group.get(0).span(),
            () ->
                typing
                    .bindings
                    .group(group, module.values().signatures(), naming)
                    .forEach(definer::define));
    if (!isChecked) {
      group.forEach(member -> member.names().forEach(name -> typing.declare(name, Types.BROKEN)));
    }
  }

  /** Checks one top-level item, and returns false if it had to be abandoned. */
  private boolean guarded(Span span, Runnable checking) {
    itemStarts.add(span.start());
    Solver.Mark mark = typing.solver.mark();
    try {
      unsolved.addAll(typing.solver.collect(checking));
      return true;
    } catch (Types.TooLarge e) {
      typing.solver.restore(mark);
      typing.log().report(span, Problem.TYPE_TOO_LARGE, Types.TooLarge.LIMIT);
      return false;
    }
  }

  /** Says, before the check, which name the program is to run. */
  public void expectAction(String key) {
    typing.bindings.expectAction(new Global(key));
  }

  /** Makes the program run a name, which must be an action. */
  public void enterAt(String key) {
    Global main = new Global(key);
    Span span =
        modules.get(0).values().groups().stream()
            .flatMap(List::stream)
            .filter(each -> each.names().contains(main))
            .map(Bindings.Member::span)
            .findFirst()
            .orElse(Diagnostic.WHOLE_FILE);
    guarded(
        span,
        () -> {
          Supplier<Bound> action =
              typing.expressions.check(
                  new Expression.Mention(span, main),
                  Expectation.of(
                      new Type.Applied(Types.IO, typing.unifier.fresh()), Typing.quote(main)));
          boolean exports = !typing.catalogue.outside.exports().isEmpty();
          defineEntry(() -> exports ? typing.call("serving", action.get()) : action.get());
        });
  }

  /** Makes the program one that only waits for C to call its exports. */
  public void enterAtExports() {
    defineEntry(() -> typing.call("onlyServing"));
  }

  private void defineEntry(Supplier<Bound> action) {
    definer.define(
        ENTRY,
        () -> {
          Bound whole = action.get();
          for (Outside.Declared each : typing.catalogue.outside.exports()) {
            whole = Evidence.call(Evidence.global(each.key()), List.of(whole));
          }
          return typing.call("runMain", whole);
        });
  }

  /** Solves what is left, by defaulting if need be, and reports what cannot be. */
  public void finish() {
    ResolvedModule module = modules.get(0);
    typing.turnTo(module);
    guarded(
        Diagnostic.WHOLE_FILE,
        () -> {
          List<Type> defaults =
              module
                  .defaults()
                  .<List<Type>>map(all -> Trees.map(all, this::defaultType))
                  .orElse(
                      overloadsStrings()
                          ? List.of(Types.INTEGER, Types.DOUBLE, Types.string())
                          : List.of(Types.INTEGER, Types.DOUBLE));
          List<Wanted> left =
              new Defaulting(typing.catalogue, typing.unifier, typing.solver, overloadsStrings())
                  .apply(unsolved, defaults);
          new Unsolved(typing.catalogue, typing.unifier).report(left, mayBeStarved(module));
        });
  }

  /**
   * Returns a test for whether another error may be why nothing says what a constraint's type is:
   * one in the same item, a signature that is too general or, if the type is part of a top-level
   * value's, any at all.
   */
  private Predicate<Wanted> mayBeStarved(ResolvedModule module) {
    Set<Unknown> shared = new HashSet<>();
    for (Bindings.Member each : Iterables.concat(module.values().groups())) {
      each.names().forEach(name -> shared.addAll(Types.all(typing.typeOf(name), Unknown.class)));
    }
    return wanted -> {
      int place = wanted.site().span().start();
      Span item =
          new Span(
              requireNonNullElse(itemStarts.floor(place), 0),
              requireNonNullElse(itemStarts.higher(place), Integer.MAX_VALUE) - 1);
      return typing.misfits.doubtsASignature()
          || module.log().hasErrorWithin(item)
          || (module.log().hasErrors()
              && !Collections.disjoint(shared, Types.all(wanted.constraint(), Unknown.class)));
    };
  }

  private boolean overloadsStrings() {
    return typing.module().syntax().has(Extension.OVERLOADED_STRINGS);
  }

  private Type defaultType(Written written) {
    Type type = typing.types.form(written, Types.STAR);
    Type asString = new Type.Applied(new Type.Named(typing.catalogue.known("IsString")), type);
    String typeClass =
        overloadsStrings() && typing.solver.mayFindInstance(asString) ? "IsString" : "Num";
    unsolved.addAll(
        typing.solver.collect(() -> typing.want(typeClass, type, written.span(), "this default")));
    return type;
  }

  /** Catalogues the code. Expects that no module of the program has an error. */
  public void lower() {
    definer.lowerAll();
  }
}
