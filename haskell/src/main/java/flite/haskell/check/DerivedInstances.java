package flite.haskell.check;

import flite.core.Trees;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.derive.Recipe;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.resolved.TypeDeclaration.DataDeclaration;
import flite.haskell.resolved.Written;
import flite.haskell.solve.Fit;
import flite.haskell.solve.Unsolved;
import flite.haskell.solve.Wanted;
import flite.haskell.types.Instance;
import flite.haskell.types.Overlap;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Declares the instances that are derived, and finds their contexts. Each context starts empty, and
 * takes in the constraints on variables that its fields need, until none grows.
 */
final class DerivedInstances {

  /** An instance whose context is being found. */
  private static final class Request {
    private final ResolvedModule module;
    private final Span span;
    private final Recipe recipe;
    private Instance instance;

    private Request(ResolvedModule module, Span span, Recipe recipe, Instance instance) {
      this.module = module;
      this.span = span;
      this.recipe = recipe;
      this.instance = instance;
    }
  }

  private final Typing typing;
  private final InstanceHeads heads;
  private final List<Request> requests = new ArrayList<>();
  private final List<Request> inferred = new ArrayList<>();

  DerivedInstances(Typing typing, InstanceHeads heads) {
    this.typing = typing;
    this.heads = heads;
  }

  /**
   * Declares what a {@code deriving} clause asks for. The class's kind says how many parameters to
   * leave off.
   */
  void declare(DataDeclaration data, Written typeClass) {
    Span span = typeClass.span();
    Type kind = typing.unifier.fresh();
    Type.Forall whole =
        Types.asForall(typing.types.form(typeClass, Types.function(kind, Types.CONSTRAINT)));
    Type partial = whole.body();
    int kept =
        data.parameters().size()
            + Types.uncurry(data.resultKind()).size()
            - Types.uncurry(kind).size();
    if (Types.isBroken(partial)) {
      typing.catalogue.casualties.loseInstance(
          new Applied(typeClass.type(), new Named(data.key())));
      return;
    }
    List<Rigid> variables = new ArrayList<>(data.parameters());
    while (variables.size() < kept) {
      variables.add(new Rigid("", 0));
    }
    variables = variables.subList(0, Math.max(0, kept));
    Type subject =
        typing.types.form(new Written(span, Types.apply(new Named(data.key()), variables)), kind);
    heads
        .declare(
            span,
            Types.forall(
                Trees.concat(whole.variables(), variables),
                whole.context(),
                new Applied(partial, subject)),
            Overlap.NONE)
        .flatMap(instance -> request(span, instance, /* isStandalone= */ false))
        .ifPresent(inferred::add);
  }

  /** Declares {@code deriving instance}, which has its context already. */
  void declareStandalone(Span span, Instance instance) {
    request(span, instance, /* isStandalone= */ true);
  }

  private Optional<Request> request(Span span, Instance instance, boolean isStandalone) {
    Optional<Request> request =
        Recipe.of(
                typing.catalogue,
                instance.head(),
                isStandalone,
                reason ->
                    typing
                        .log()
                        .report(
                            span,
                            Problem.CANNOT_DERIVE,
                            Names.base(Types.key(instance.head())),
                            reason))
            .map(recipe -> new Request(typing.module(), span, recipe, instance));
    request.ifPresent(requests::add);
    return request;
  }

  void inferContexts() {
    List<Request> open =
        inferred.stream().filter(each -> !each.instance.variables().isEmpty()).toList();
    for (boolean hasGrown = true; hasGrown; ) {
      hasGrown = false;
      for (Request each : open) {
        hasGrown |= grow(each);
      }
    }
  }

  /** Whatever else is missing is reported when the methods are checked. */
  private boolean grow(Request request) {
    typing.turnTo(request.module);
    Instance instance = request.instance;
    List<Type> needs =
        Trees.concat(
            request.recipe.needs(),
            typing.catalogue.typeClass(Types.key(instance.head())).superclassesOf(instance.head()));
    List<Type> context = new ArrayList<>(instance.context());
    for (Wanted each :
        typing.solver.collect(
            () -> needs.forEach(need -> typing.want(need, request.span, "this instance")))) {
      List<Type> parts = Types.all(each.constraint(), Type.class);
      List<Type> operands = parts.subList(1, parts.size());
      if (instance.variables().containsAll(operands)
          && Set.copyOf(operands).size() == operands.size()
          && context.stream().noneMatch(other -> Fit.isSame(other, each.constraint()))) {
        context.add(each.constraint());
      }
    }
    request.instance = instance.withContext(context);
    typing.catalogue.put(request.instance);
    return context.size() > instance.context().size();
  }

  /** Checks each instance's methods, by way of a guard that catches what goes wrong in them. */
  void check(InstanceChecker checker, BiConsumer<Span, Runnable> guard) {
    for (Request each : requests) {
      typing.turnTo(each.module);
      String user = Unsolved.DERIVED + Names.base(Types.key(each.instance.head()));
      guard.accept(
          each.span,
          () ->
              typing.deriving(
                  user,
                  () -> {
                    if (each.recipe.lender().isPresent()) {
                      checker.checkBorrowed(each.span, each.instance, each.recipe.lender().get());
                    } else {
                      checker.check(
                          each.span,
                          each.instance,
                          List.of(),
                          each.recipe.methods().apply(each.span));
                    }
                  }));
    }
  }
}
