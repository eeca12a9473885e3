package flite.haskell.check;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.core.Components;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Lambda;
import flite.core.Expr.Var;
import flite.core.Kind;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Names;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.resolved.TypeDeclaration;
import flite.haskell.resolved.TypeDeclaration.ClassDeclaration;
import flite.haskell.resolved.TypeDeclaration.DataDeclaration;
import flite.haskell.resolved.TypeDeclaration.Summand;
import flite.haskell.resolved.TypeDeclaration.SynonymDeclaration;
import flite.haskell.resolved.Written;
import flite.haskell.solve.Evidence;
import flite.haskell.types.Compiled;
import flite.haskell.types.Compiled.Role;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo;
import flite.haskell.types.TypeInfo.DataType;
import flite.haskell.types.TypeInfo.Synonym;
import flite.haskell.types.TypeInfo.TypeClass;
import flite.haskell.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Catalogues data types, synonyms and classes. Their kinds are inferred first, a recursive group at
 * a time.
 */
final class DeclarationChecker {
  private final Typing typing;
  private final Definer definer;
  private final Map<String, TypeDeclaration> declarations = new LinkedHashMap<>();
  private final Map<String, ResolvedModule> homes = new HashMap<>();

  DeclarationChecker(Typing typing, Definer definer) {
    this.typing = typing;
    this.definer = definer;
  }

  void check(List<ResolvedModule> modules) {
    for (ResolvedModule module : modules) {
      for (TypeDeclaration each : module.types()) {
        declarations.put(each.key(), each);
        homes.put(each.key(), module);
      }
    }
    groups(TypeDeclaration.class, TypeDeclaration::written).forEach(this::inferKinds);
    for (List<SynonymDeclaration> group :
        groups(SynonymDeclaration.class, SynonymDeclaration::written)) {
      boolean isCycle = reportsCycle(group, SynonymDeclaration::written, Problem.SYNONYM_CYCLE);
      group.forEach(
          each ->
              catalogue(
                  each,
                  new Synonym(
                      kindOf(each),
                      each.parameters(),
                      isCycle ? Types.BROKEN : typing.types.expand(turnTo(each).meaning()))));
    }
    for (List<ClassDeclaration> group :
        groups(ClassDeclaration.class, ClassDeclaration::superclasses)) {
      boolean isCycle = reportsCycle(group, ClassDeclaration::superclasses, Problem.CLASS_CYCLE);
      group.forEach(each -> typeClass(turnTo(each), isCycle ? List.of() : each.superclasses()));
    }
    Iterables.filter(declarations.values(), ClassDeclaration.class)
        .forEach(each -> methods(turnTo(each)));
    Iterables.filter(declarations.values(), DataDeclaration.class)
        .forEach(each -> data(turnTo(each)));
  }

  private <T extends TypeDeclaration> T turnTo(T declaration) {
    typing.turnTo(requireNonNull(homes.get(declaration.key())));
    return declaration;
  }

  /**
   * Returns the recursive groups among the declarations of one sort, each after those it mentions.
   */
  private <T extends TypeDeclaration> List<ImmutableList<T>> groups(
      Class<T> sort, Function<T, List<Written>> parts) {
    return Trees.map(
        Components.<String>of(
            Iterables.transform(
                Iterables.filter(declarations.values(), sort), TypeDeclaration::key),
            key ->
                mentions(parts.apply(sort.cast(declarations.get(key)))).stream()
                    .filter(each -> sort.isInstance(declarations.get(each)))
                    .toList()),
        keys -> Trees.map(keys, key -> sort.cast(requireNonNull(declarations.get(key)))));
  }

  private static List<String> mentions(List<Written> types) {
    return types.stream()
        .flatMap(each -> Types.all(each.type(), Named.class).stream())
        .map(Named::key)
        .toList();
  }

  private <T extends TypeDeclaration> boolean reportsCycle(
      List<T> group, Function<T, List<Written>> parts, Problem problem) {
    T first = turnTo(group.get(0));
    boolean isCycle = group.size() > 1 || mentions(parts.apply(first)).contains(first.key());
    if (isCycle) {
      typing.log().report(first.span(), problem, Names.base(first.key()));
    }
    return isCycle;
  }

  private void inferKinds(List<TypeDeclaration> group) {
    Map<String, Type> results = new HashMap<>();
    for (TypeDeclaration each : group) {
      turnTo(each);
      Type result =
          each instanceof DataDeclaration it
              ? it.resultKind()
              : each instanceof ClassDeclaration ? Types.CONSTRAINT : typing.unifier.fresh();
      results.put(each.key(), result);
      typing.types.declareKind(
          new Named(each.key()),
          Types.function(Trees.map(each.parameters(), typing.types::kindOf), result));
    }
    for (TypeDeclaration each : group) {
      Type kind =
          each instanceof SynonymDeclaration ? requireNonNull(results.get(each.key())) : Types.STAR;
      turnTo(each).context().forEach(type -> typing.types.checkKind(type, Types.CONSTRAINT));
      each.body().forEach(type -> typing.types.checkKind(type, kind));
    }
    group.forEach(this::kindOf);
  }

  private Type kindOf(TypeDeclaration declaration) {
    return TypeFormer.settle(typing.types.kindOf(new Named(declaration.key())));
  }

  private void catalogue(TypeDeclaration declaration, TypeInfo info) {
    typing.catalogue.types.put(declaration.key(), info);
  }

  private void data(DataDeclaration data) {
    catalogue(data, new DataType(kindOf(data), Trees.map(data.constructors(), Summand::key)));
    List<ConstructorInfo> constructors =
        Trees.map(data.constructors(), each -> constructor(data, each));
    constructors.forEach(each -> typing.catalogue.constructors.put(each.key(), each));
    new Records(typing).declareSelectors(data.span(), constructors, definer);
  }

  private ConstructorInfo constructor(DataDeclaration data, Summand summand) {
    Type type =
        typing.catalogue.casualties.isContested(summand.key(), /* isType= */ false)
            ? Types.BROKEN
            : typing.types.expand(summand.type());
    Forall whole = Types.asForall(type);
    List<Type> fields = new ArrayList<>();
    Type result = whole.body();
    while (fields.size() < summand.strictness().size()) {
      Types.Mapping step =
          Objects.requireNonNullElse(
              Types.asFunction(result), new Types.Mapping(Types.BROKEN, Types.BROKEN));
      fields.add(step.from());
      result = step.to();
    }
    if (!Types.isBroken(result) && !Types.key(result).equals(data.key())) {
      typing
          .log()
          .report(
              summand.type().span(),
              Problem.WRONG_RESULT,
              Names.base(summand.key()),
              Names.base(data.key()));
    }
    List<Rigid> parameters = new ArrayList<>(data.parameters());
    parameters.retainAll(Types.all(result, Rigid.class));
    ConstructorInfo info =
        new ConstructorInfo(
            summand.key(),
            Trees.concat(parameters, whole.variables()),
            whole.context(),
            ImmutableList.copyOf(fields),
            result,
            summand.strictness(),
            summand.labels(),
            data.isNewtype(),
            summand.precedence());
    if (data.isNewtype() && !Types.isBroken(result) && !info.isOrdinary()) {
      typing.log().report(summand.type().span(), Problem.EXISTENTIAL_NEWTYPE);
    }
    return info;
  }

  private void typeClass(ClassDeclaration declaration, List<Written> superclasses) {
    Set<String> defined =
        new HashSet<>(Trees.map(declaration.defaults(), each -> ((Global) each.name()).name()));
    ImmutableList<String> methods = declaration.methods().keySet().asList();
    TypeClass info =
        new TypeClass(
            kindOf(declaration),
            declaration.parameters(),
            Trees.map(superclasses, typing.types::expand),
            methods,
            methods.stream()
                .filter(each -> defined.contains(Names.base(each)))
                .collect(toImmutableList()),
            declaration.dependencies());
    catalogue(declaration, info);
    for (int i = 0; i < superclasses.size() + methods.size(); i++) {
      boolean isSuperclass = i < superclasses.size();
      Expr selector = selector(dictionary(declaration.key(), info), i);
      definer.define(
          isSuperclass
              ? Evidence.superclassKey(declaration.key(), i)
              : methods.get(i - superclasses.size()),
          isSuperclass ? Role.SUPERCLASS : Role.METHOD,
          "",
          () -> new Bound.Leaf(selector));
    }
  }

  /**
   * Gives the methods their types.
   *
   * <pre>class C a where m :: t   ==>   m : forall a. C a => t</pre>
   */
  private void methods(ClassDeclaration declaration) {
    Type constraint = Types.apply(new Named(declaration.key()), declaration.parameters());
    declaration
        .methods()
        .forEach(
            (key, written) -> {
              Type type =
                  Types.forall(
                      declaration.parameters(), List.of(constraint), typing.types.expand(written));
              typing.declare(new Global(key), typing.types.unambiguous(written.span(), type));
            });
  }

  /** Returns the constructor of a class's dictionaries. */
  static Constructor dictionary(String key, TypeClass info) {
    return new Constructor(
        TypeClass.dictionaryName(key), info.superclasses().size() + info.methods().size(), -1);
  }

  private static Expr selector(Constructor dictionary, int index) {
    Var whole = new Var(Compiled.DICTIONARY);
    ImmutableList<Var> fields =
        Trees.map(Collections.nCopies(dictionary.arity(), "method"), Var::new);
    Alternative only = new Alternative(dictionary, fields, fields.get(index));
    return new Lambda(
        ImmutableList.of(whole),
        new Case(whole, new Var("_"), Kind.CONSTRUCTOR, ImmutableList.of(only), Fail.UNREACHABLE));
  }
}
