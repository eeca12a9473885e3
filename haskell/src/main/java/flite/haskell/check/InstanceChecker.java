package flite.haskell.check;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import flite.core.Constructor;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Trees;
import flite.frontend.bound.Bound;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.source.Span;
import flite.frontend.tree.Names;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.Bindings.Equations;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.TypeDeclaration.ClassDeclaration;
import flite.haskell.resolved.Written;
import flite.haskell.solve.Evidence;
import flite.haskell.solve.Fit;
import flite.haskell.solve.Solver;
import flite.haskell.solve.Unsolved;
import flite.haskell.types.Compiled.Role;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Instance;
import flite.haskell.types.Type;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Rigid;
import flite.haskell.types.TypeInfo.TypeClass;
import flite.haskell.types.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks the methods of instances, and the defaults of classes. Each becomes a definition of its
 * own, so that a program takes in only those that it uses.
 *
 * <pre>
 * instance Ord a => Ord [a] where compare = e
 *   ==>   Ord@[] d = Dictionary (Eq@[] (super d)) (compare@Ord@[] d) (max@default (Ord@[] d)) ...
 *         compare@Ord@[] d = e
 * </pre>
 */
record InstanceChecker(Typing typing, Definer definer) {

  private static final String DEFAULT = "@default";

  void checkDefaults(ClassDeclaration declaration) {
    for (Equations each : declaration.defaults()) {
      methodKey(declaration.key(), each)
          .ifPresent(
              key ->
                  definer.define(
                      key + DEFAULT,
                      typing.bindings.signed(
                          each,
                          typing.typeOf(new Global(key)),
                          Trees.concat(
                              declaration.parameters(),
                              Typing.variablesOf(requireNonNull(declaration.methods().get(key)))),
                          "the signature of " + Typing.quote(each.name()))));
    }
  }

  /** Takes the variables by which signatures within the methods know the instance's. */
  void check(Span span, Instance instance, List<Rigid> written, Bindings methods) {
    Map<String, Bound> own = new HashMap<>();
    for (Bindings.Member member : Iterables.concat(methods.groups())) {
      Equations each = (Equations) member;
      methodKey(Types.key(instance.head()), each)
          .ifPresent(
              key -> {
                String name =
                    typing.module().id()
                        + "."
                        + Names.base(key)
                        + "@"
                        + instance.key().substring(typing.module().id().length() + 1);
                own.put(key, Evidence.global(name));
                definer.define(
                    name,
                    within(
                        instance,
                        written,
                        head ->
                            method(
                                each, typeAt(key, head), methods.signatures().get(each.name()))));
              });
    }
    TypeClass typeClass = typing.catalogue.typeClass(Types.key(instance.head()));
    String place = typing.module().place(span);
    defineDictionary(
        span,
        instance,
        (head, key) -> {
          if (!own.containsKey(key) && !typeClass.defaults().contains(key)) {
            return () ->
                new Bound.Leaf(
                    new Fail(place + "this instance has no method '" + Names.base(key) + "'"));
          }
          return own.containsKey(key)
              ? applied(own.get(key))
              : compose(Evidence.global(key + DEFAULT), applied(Evidence.global(instance.key())));
        });
  }

  /** A newtype leaves no trace, so its methods can be those of the type inside. */
  void checkBorrowed(Span span, Instance instance, Type lender) {
    defineDictionary(
        span,
        instance,
        (head, key) -> {
          Fit fit = new Fit(instance.variables());
          fit.matches(instance.head(), head);
          return compose(
              Evidence.global(key),
              typing.want(Types.substitute(lender, fit::valueOf), span, "this instance"));
        });
  }

  /** Applies a function to the dictionaries of the instance that is being checked. */
  private Supplier<Bound> applied(Bound function) {
    List<Bound> dictionaries = Trees.map(typing.solver.givens().dictionaries(), Bound.Leaf::new);
    return () -> Evidence.call(function, dictionaries);
  }

  private static Supplier<Bound> compose(Bound function, Supplier<Bound> argument) {
    return () -> Evidence.call(function, List.of(argument.get()));
  }

  private void defineDictionary(
      Span span, Instance instance, BiFunction<Type, String, Supplier<Bound>> method) {
    String key = Types.key(instance.head());
    TypeClass typeClass = typing.catalogue.typeClass(key);
    Constructor dictionary = DeclarationChecker.dictionary(key, typeClass);
    ConstructorInfo maker = ConstructorInfo.plain(dictionary.name(), dictionary.arity());
    definer.define(
        instance.key(),
        Role.INSTANCE,
        InstanceHeads.subject(instance.head()),
        within(
            instance,
            List.of(),
            head -> {
              List<Supplier<Bound>> fields =
                  Trees.concat(
                      superclasses(span, head),
                      Trees.map(typeClass.methods(), each -> method.apply(head, each)));
              return () -> Evidence.call(new Bound.Maker(maker), Typing.force(fields));
            }));
  }

  private List<Supplier<Bound>> superclasses(Span span, Type head) {
    String key = Types.key(head);
    Solver.Mark mark = typing.solver.mark();
    typing.solver.narrowForSuperclasses(head);
    List<Supplier<Bound>> dictionaries =
        Trees.map(
            typing.catalogue.typeClass(key).superclassesOf(head),
            each -> typing.want(each, span, Unsolved.WRITTEN + Names.base(key)));
    typing.solver.restore(mark);
    return dictionaries;
  }

  /** Checks something under an instance's context, given the head. */
  private Supplier<Bound> within(
      Instance instance, List<Rigid> written, Function<Type, Supplier<Bound>> check) {
    return typing.generically(
        new Forall(instance.variables(), instance.context(), instance.head()),
        written,
        "the instance",
        head -> {
          Types.all(head, Rigid.class).forEach(Rigid::seal);
          return check.apply(head);
        });
  }

  private Type typeAt(String method, Type head) {
    return typing.typeOf(new Global(method)) instanceof Forall type
        ? Types.substitute(type.body(), Types.zip(type.variables(), Types.arguments(head))::get)
        : Types.BROKEN;
  }

  /** A method's own signature may be more general than the class asks for. */
  private Supplier<Bound> method(Equations method, Type type, @Nullable Written signature) {
    String owner = "the signature of " + Typing.quote(method.name());
    if (signature == null) {
      return typing.bindings.signed(method, type, List.of(), owner);
    }
    Expression annotated = new Expression.Typed(signature.span(), method.rules(), signature);
    return typing.expressions.check(
        annotated, Expectation.of(type, Typing.quote(method.name()) + ", by its class,"));
  }

  private Optional<String> methodKey(String typeClass, Equations method) {
    String name = ((Global) method.name()).name();
    List<String> methods = typing.catalogue.typeClass(typeClass).methods();
    Optional<String> key =
        methods.stream().filter(each -> Names.base(each).equals(name)).findFirst();
    if (key.isEmpty()) {
      Diagnostic error =
          typing.log().draft(method.span(), Problem.NOT_A_METHOD, name, Names.base(typeClass));
      typing.log().report(error.withNearest(name, Trees.map(methods, Names::base)));
    }
    return key;
  }
}
