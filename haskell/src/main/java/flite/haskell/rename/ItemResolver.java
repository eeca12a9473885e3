package flite.haskell.rename;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import flite.core.Expr;
import flite.core.Expr.Global;
import flite.core.Trees;
import flite.frontend.bind.Gathering;
import flite.frontend.bound.DataConstructor;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Declaration;
import flite.frontend.tree.Declaration.TypeOf;
import flite.frontend.tree.HaskellTerm.Arrow;
import flite.frontend.tree.HaskellTerm.Quantified;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Marked;
import flite.frontend.tree.Term.Name;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.resolved.ResolvedModule.ForeignDeclaration;
import flite.haskell.resolved.ResolvedModule.InstanceDeclaration;
import flite.haskell.resolved.TypeDeclaration;
import flite.haskell.resolved.TypeDeclaration.ClassDeclaration;
import flite.haskell.resolved.TypeDeclaration.DataDeclaration;
import flite.haskell.resolved.TypeDeclaration.Summand;
import flite.haskell.resolved.TypeDeclaration.SynonymDeclaration;
import flite.haskell.resolved.Written;
import flite.haskell.syntax.Extension;
import flite.haskell.syntax.Item;
import flite.haskell.syntax.Item.Alternative;
import flite.haskell.syntax.Item.ClassItem;
import flite.haskell.syntax.Item.DataItem;
import flite.haskell.syntax.Item.Defaults;
import flite.haskell.syntax.Item.ForeignItem;
import flite.haskell.syntax.Item.InstanceItem;
import flite.haskell.syntax.Item.Plain;
import flite.haskell.syntax.Item.SynonymItem;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Resolves a module's top-level items, once its imports are in scope. */
public final class ItemResolver {
  private final Surroundings around;
  private final TypeResolver types;
  private final boolean scopesHeads;

  private ItemResolver(ModuleScope scope, boolean scopesHeads) {
    this.around = new Surroundings(scope);
    this.types = around.types;
    this.scopesHeads = scopesHeads || scope.syntax().has(Extension.SCOPED_TYPE_VARIABLES);
  }

  /**
   * Returns the module, resolved.
   *
   * @param scopesHeads whether the variables of a class's or instance's head are in scope in its
   *     methods, as they are not in Haskell 2010
   */
  public static ResolvedModule resolve(ModuleScope scope, boolean scopesHeads) {
    return new ItemResolver(scope, scopesHeads).module(scope);
  }

  private ResolvedModule module(ModuleScope scope) {
    ModuleSyntax syntax = scope.syntax();
    Map<String, TypeDeclaration> declared = new LinkedHashMap<>();
    List<InstanceDeclaration> instances = new ArrayList<>();
    List<ForeignDeclaration> foreigns = new ArrayList<>();
    List<Declaration> plain = new ArrayList<>();
    Optional<ImmutableList<Written>> defaults = Optional.empty();
    for (Item item : syntax.items()) {
      if (item instanceof Plain it) {
        if (it.declaration() instanceof Declaration.PatternBinding binding
            && binding.equation().patterns().get(0) instanceof Marked mark
            && mark.isStrict()) {
          around.log.report(
              mark.span(), Problem.MISPLACED_DECLARATION, "a bang", "at the top level");
        }
        plain.add(it.declaration());
      } else if (item instanceof InstanceItem it) {
        instances.add(around.nested(() -> instance(it)));
      } else if (item instanceof ForeignItem it) {
        foreigns.add(
            new ForeignDeclaration(
                it.name().span(),
                key(it.name()),
                it.convention().text(),
                it.isSafe(),
                it.entity(),
                types.signature(it.type()),
                it.isExport()
                    ? Optional.of(around.expressions.expression(it.name()))
                    : Optional.empty()));
      } else if (item instanceof Defaults it) {
        if (defaults.isPresent()) {
          around.log.report(it.span(), Problem.DEFINED_TWICE, "default");
        }
        defaults = Optional.of(Trees.map(it.types(), types::closed));
      } else {
        around
            .nested(() -> typeDeclaration(item))
            .ifPresent(each -> declared.putIfAbsent(each.key(), each));
      }
    }
    Bindings values =
        around.bindings.block(
            scope.own().values(), plain, name -> new Global(scope.id() + "." + name));
    syntax.opaque().forEach(around.bindings::checkIsDefined);
    return new ResolvedModule(
        scope.id(),
        scope.isLibrary(),
        syntax,
        ImmutableList.copyOf(declared.values()),
        ImmutableList.copyOf(instances),
        ImmutableList.copyOf(foreigns),
        defaults,
        values,
        types.kinds());
  }

  private String key(Name name) {
    return around.module.id() + "." + name.text();
  }

  private Optional<TypeDeclaration> typeDeclaration(Item item) {
    if (item instanceof DataItem it) {
      return Optional.of(data(it));
    } else if (item instanceof SynonymItem it) {
      return TopLevelNames.nameOf(it.head())
          .map(
              name ->
                  new SynonymDeclaration(
                      name.span(), key(name), parameters(it.head()), types.closed(it.meaning())));
    }
    return item instanceof ClassItem it ? Optional.of(typeClass(it)) : Optional.empty();
  }

  /** A declaration whose head is malformed still gives types to its constructors or methods. */
  private static Name nameOf(Term head) {
    return TopLevelNames.nameOf(head)
        .orElse(new Name(head.span(), "_" + head.span().start(), /* isConstructor= */ true));
  }

  private ImmutableList<Rigid> parameters(Term head) {
    List<Term> parts = TopLevelNames.parts(head);
    return types.bind(parts.subList(1, parts.size()));
  }

  private static ImmutableList<Term> context(Term head) {
    return head instanceof Quantified it ? it.context() : ImmutableList.of();
  }

  private DataDeclaration data(DataItem data) {
    Name name = nameOf(data.head());
    ImmutableList<Rigid> parameters = parameters(data.head());

    Type result = Types.apply(new Type.Named(key(name)), parameters);
    return new DataDeclaration(
        name.span(),
        key(name),
        parameters,
        Trees.map(context(data.head()), types::closed),
        data.kind().map(kind -> types.closed(kind).type()).orElse(Types.STAR),
        data.isNewtype(),
        Trees.map(data.constructors(), each -> around.nested(() -> summand(each, result))),
        Trees.map(
            data.derived(),
            each -> each instanceof Name ? types.closed(each) : types.signature(each)));
  }

  private Summand summand(Alternative constructor, Type uniform) {
    Span span = constructor.name().span();
    boolean isStrictData =
        around.syntax.has(Extension.STRICT_DATA) || around.syntax.has(Extension.STRICT);
    if (!isStrictData) {
      for (Marked each : Iterables.filter(constructor.fields(), Marked.class)) {
        if (!each.isStrict()) {
          around.syntax.require(Extension.STRICT_DATA, each.span());
        }
      }
    }
    ImmutableList<Boolean> strictness =
        Trees.map(
            constructor.fields(), each -> each instanceof Marked it ? it.isStrict() : isStrictData);
    List<Term> fields =
        Trees.map(constructor.fields(), each -> each instanceof Marked it ? it.pattern() : each);
    Written type;
    if (constructor.result().isPresent()) {
      around.syntax.require(Extension.GADTS, span);
      Term whole = constructor.result().get();
      for (Term field : Lists.reverse(fields)) {
        whole = new Arrow(span, field, whole);
      }
      types.restore(ImmutableMap.of());
      type =
          types.signature(
              new Quantified(span, constructor.variables(), constructor.context(), whole));
    } else {
      type =
          new Written(
              span,
              Types.forall(
                  types.bind(constructor.variables()),
                  read(constructor.context()),
                  Types.function(read(fields), uniform)));
    }
    return new Summand(
        key(constructor.name()),
        type,
        strictness,
        Trees.map(constructor.labels(), this::key),
        precedence(constructor));
  }

  /** In GADT syntax, an operator of two plain fields is shown between them if it has a fixity. */
  private int precedence(Alternative constructor) {
    String name = constructor.name().text();
    Gathering values = around.module.own().values();
    boolean isInfix =
        constructor.isInfix()
            || (constructor.result().isPresent()
                && Names.isOperator(name)
                && constructor.fields().size() == 2
                && constructor.labels().isEmpty()
                && values.declaresFixityOf(name));
    return isInfix ? values.fixity(name).precedence() : DataConstructor.PREFIX;
  }

  private List<Type> read(List<Term> terms) {
    return Trees.map(terms, each -> types.closed(each).type());
  }

  private ClassDeclaration typeClass(ClassItem item) {
    Name name = nameOf(item.head());
    ImmutableList<Rigid> parameters = parameters(item.head());
    ImmutableList<Written> superclasses = Trees.map(context(item.head()), types::closed);
    if (!item.dependencies().isEmpty()) {
      around.syntax.require(Extension.FUNCTIONAL_DEPENDENCIES, name.span());
    }
    Function<List<Name>, ImmutableList<Integer>> positions =
        names ->
            names.stream()
                .map(each -> parameters.indexOf(types.closed(each).type()))
                .filter(each -> each >= 0)
                .collect(toImmutableList());
    int errors = around.log.errorCount();
    ImmutableList<TypeInfo.Dependency> dependencies =
        Trees.map(
            item.dependencies(),
            each ->
                new TypeInfo.Dependency(positions.apply(each.from()), positions.apply(each.to())));
    if (around.log.errorCount() > errors) {
      // Without the variable that is unknown they would say more than was meant.
      dependencies = ImmutableList.of();
    }
    Map<String, TypeOf> declared = new HashMap<>();
    Map<String, Written> signatures = new HashMap<>();
    ImmutableMap.Builder<String, Written> methods = ImmutableMap.builder();
    for (TypeOf each : Iterables.filter(item.body(), TypeOf.class)) {
      if (declared.putIfAbsent(each.name().text(), each) == null) {
        Written type = types.signature(each.type());
        signatures.put(each.name().text(), type);
        methods.put(key(each.name()), type);
      }
    }
    return new ClassDeclaration(
        name.span(),
        key(name),
        parameters,
        superclasses,
        dependencies,
        methods.buildOrThrow(),
        methods(item.body(), declared, signatures));
  }

  private InstanceDeclaration instance(InstanceItem item) {
    item.body().ifPresent(this::checkInstanceBody);
    Written type = types.signature(item.head());
    if (type.type() instanceof Type.Forall forall) {
      types.bringIntoScope(forall.variables());
    }
    return new InstanceDeclaration(
        type,
        item.overlap(),
        item.body()
            .map(
                body -> {
                  Map<String, TypeOf> declared = around.bindings.signatures(body);
                  Map<String, Written> signatures =
                      ImmutableMap.copyOf(
                          Maps.transformValues(declared, each -> types.signature(each.type())));
                  ImmutableMap.Builder<Expr, Written> byName = ImmutableMap.builder();
                  signatures.forEach((name, signature) -> byName.put(new Global(name), signature));
                  return new Bindings(
                      ImmutableList.of(ImmutableList.copyOf(methods(body, declared, signatures))),
                      byName.buildOrThrow());
                }));
  }

  private void checkInstanceBody(List<Declaration> body) {
    Set<String> defined = new HashSet<>();
    Iterables.filter(body, Declaration.FunctionEquation.class)
        .forEach(each -> defined.add(each.name().text()));
    for (Declaration each : body) {
      if (each instanceof Declaration.FixityOf it) {
        around.log.report(
            it.operator().span(), Problem.MISPLACED_DECLARATION, "a fixity", "in an instance");
      } else if (each instanceof TypeOf it && !defined.contains(it.name().text())) {
        around.log.report(it.name().span(), Problem.SIGNATURE_ALONE, it.name().text());
      }
    }
  }

  private ImmutableList<Bindings.Equations> methods(
      List<Declaration> body, Map<String, TypeOf> declared, Map<String, Written> signatures) {
    if (!scopesHeads) {
      types.restore(ImmutableMap.of());
    }
    Gathering gathering = new Gathering(around.log, body);
    ImmutableList.Builder<Bindings.Equations> methods = ImmutableList.builder();
    for (Gathering.Gathered each : gathering.definitions()) {
      if (each.name().isEmpty()) {
        around.log.report(each.equations().get(0).span(), Problem.PATTERN_AS_METHOD);
      } else if (gathering.claim(each)) {
        String name = each.name().get().text();
        methods.add(
            around.bindings.equations(
                each, new Global(name), declared.get(name), signatures.get(name)));
      }
    }
    return methods.build();
  }
}
