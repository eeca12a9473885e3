package flite.haskell.link;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import flite.core.Constructor;
import flite.core.Expr;
import flite.core.Expr.Alternative;
import flite.core.Expr.Apply;
import flite.core.Expr.Case;
import flite.core.Expr.Construct;
import flite.core.Expr.Fail;
import flite.core.Expr.Global;
import flite.core.Expr.Lambda;
import flite.core.Expr.LetRec;
import flite.core.Expr.Literal;
import flite.core.Expr.Operation;
import flite.core.Expr.Table;
import flite.core.Expr.Var;
import flite.core.Trees;
import flite.haskell.link.Monomorphiser.Copy;
import flite.haskell.types.Compiled;
import flite.haskell.types.Compiled.Role;
import flite.haskell.types.Feature;
import flite.haskell.types.Numerals;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Makes one copy of a definition, with new variables, and with what is known of dictionaries worked
 * in.
 */
final class Copier {
  /** A definition that only names another is passed over, but such names can run in a circle. */
  private static final int MOST_ALIASES = 20;

  /** An argument: a dictionary that is known, or else code. */
  private record Operand(Optional<Dictionary> known, Supplier<Expr> code) {}

  /** A local definition that takes dictionaries, and the copies of it that are wanted. */
  private record Overloaded(
      Lambda value,
      Map<List<Optional<Dictionary>>, Var> copies,
      Deque<List<Optional<Dictionary>>> pending) {}

  private final Monomorphiser program;
  private final Map<Var, Var> renamed = new HashMap<>();
  private final Map<Var, Dictionary> dictionaries = new HashMap<>();
  private final Map<Var, Overloaded> overloaded = new HashMap<>();

  Copier(Monomorphiser program) {
    this.program = program;
  }

  /** Returns the variables for the dictionaries that a definition starts by taking. */
  private static List<Var> dictionaryParameters(Expr value) {
    List<Var> parameters = new ArrayList<>();
    for (Expr rest = value; takesDictionaries(rest); rest = ((Lambda) rest).body()) {
      parameters.addAll(((Lambda) rest).parameters());
    }
    return parameters;
  }

  private static boolean takesDictionaries(Expr value) {
    return value instanceof Lambda it && it.parameters().get(0).name().equals(Compiled.DICTIONARY);
  }

  private static Expr afterDictionaries(Expr value) {
    return takesDictionaries(value) ? afterDictionaries(((Lambda) value).body()) : value;
  }

  /** Copies a definition, given what is known of each dictionary that it takes. */
  Expr instantiate(Expr value, List<Optional<Dictionary>> given) {
    List<Var> parameters = dictionaryParameters(value);
    List<Var> kept = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (given.get(i).isPresent()) {
        dictionaries.put(parameters.get(i), given.get(i).get());
      } else {
        kept.add(bind(parameters.get(i)));
      }
    }
    Expr body = copy(afterDictionaries(value));
    return kept.isEmpty() ? body : new Lambda(ImmutableList.copyOf(kept), body);
  }

  private Var bind(Var variable) {
    dictionaries.remove(variable);
    Var fresh = variable.fresh();
    renamed.put(variable, fresh);
    return fresh;
  }

  private Expr copy(Expr expr) {
    return switch (expr.form()) {
      case VAR, GLOBAL, APPLY -> call(expr, List.of(), 0);
      case CONSTRUCT ->
          new Construct(
              program.constructors().of(((Construct) expr).constructor()),
              Trees.map(((Construct) expr).fields(), this::copy));
      case LET_REC -> letRec((LetRec) expr);
      case CASE -> match((Case) expr);
      case LITERAL, REAL, TABLE, FROZEN, OPERATION, LAMBDA, LET, JOIN, JUMP, FAIL -> {
        Trees.binders(expr).forEach(this::bind);
        yield Trees.rebuild(expr, variable -> requireNonNull(renamed.get(variable)), this::copy);
      }
    };
  }

  private Expr match(Case match) {
    Expr scrutinee = copy(match.scrutinee());
    Var binder = bind(match.binder());
    ImmutableList<Alternative> alternatives =
        Trees.map(
            match.alternatives(),
            each ->
                new Alternative(
                    each.pattern() instanceof Constructor it
                        ? program.constructors().of(it)
                        : each.pattern(),
                    Trees.map(each.fields(), this::bind),
                    copy(each.body())));
    return new Case(
        scrutinee,
        binder,
        match.expected(),
        alternatives,
        program.constructors().areComplete(alternatives)
            ? Fail.UNREACHABLE
            : copy(match.fallback()));
  }

  /** The copies of a local definition are made last, when all its uses have been seen. */
  private Expr letRec(LetRec let) {
    List<Expr.Binding> plain = new ArrayList<>();
    List<Overloaded> families = new ArrayList<>();
    for (Expr.Binding each : let.bindings()) {
      if (takesDictionaries(each.value())) {
        families.add(new Overloaded((Lambda) each.value(), new HashMap<>(), new ArrayDeque<>()));
        overloaded.put(each.variable(), Trees.last(families));
      } else {
        plain.add(new Expr.Binding(bind(each.variable()), each.value()));
      }
    }
    List<Expr.Binding> bindings =
        new ArrayList<>(
            Trees.map(plain, each -> new Expr.Binding(each.variable(), copy(each.value()))));
    Expr body = copy(let.body());
    for (int before = -1; before < bindings.size(); ) {
      before = bindings.size();
      // A definition tends to be used by later ones, so backwards most are finished in one round.
      for (Overloaded family : Lists.reverse(families)) {
        while (!family.pending().isEmpty()) {
          List<Optional<Dictionary>> given = family.pending().remove();
          bindings.add(
              new Expr.Binding(
                  requireNonNull(family.copies().get(given)), instantiate(family.value(), given)));
          if (family.copies().size() > 1) {
            program.chargeFor(Trees.last(bindings).value());
          }
        }
      }
    }
    return bindings.isEmpty() ? body : new LetRec(ImmutableList.copyOf(bindings), body);
  }

  /** Returns the dictionary that an expression makes, if it makes one that is known. */
  private Optional<Dictionary> known(Expr expr) {
    if (expr instanceof Var variable) {
      return Optional.ofNullable(dictionaries.get(variable));
    }
    Compiled code =
        (expr instanceof Apply it ? it.function() : expr) instanceof Global name
            ? program.catalogue().code.find(name.name())
            : null;
    if (code == null || (code.role() != Role.INSTANCE && code.role() != Role.SUPERCLASS)) {
      return Optional.empty();
    }
    List<Expr> children = Trees.children(expr);
    List<Dictionary> parts = new ArrayList<>();
    for (Expr each : Iterables.skip(children, 1)) {
      Optional<Dictionary> part = known(each);
      if (part.isEmpty()) {
        return part;
      }
      parts.add(part.get());
    }
    return code.role() == Role.SUPERCLASS
        ? inside(parts.get(0)).known(field(code, parts.get(0)))
        : program.dictionary(
            ((Global) (children.isEmpty() ? expr : children.get(0))).name(), parts);
  }

  /** Returns a copier for the contents of a dictionary. */
  private Copier inside(Dictionary dictionary) {
    Copier copier = new Copier(program);
    for (int i = 0; i < dictionary.parts().size(); i++) {
      copier.dictionaries.put(dictionary.parameters().get(i), dictionary.parts().get(i));
    }
    return copier;
  }

  /** Returns the field of a dictionary that a selector picks. */
  private static Expr field(Compiled selector, Dictionary dictionary) {
    Alternative only = ((Case) ((Lambda) selector.body()).body()).alternatives().get(0);
    return dictionary.contents().fields().get(only.fields().indexOf(only.body()));
  }

  private Operand operand(Expr argument) {
    Optional<Dictionary> known = known(argument);
    known.ifPresent(program::noteUse);
    return new Operand(known, () -> known.isPresent() ? record(known.get()) : copy(argument));
  }

  /** Returns a known dictionary as a value for run time. */
  private Expr record(Dictionary dictionary) {
    return program.copy(
        new Copy(dictionary.instance(), Trees.map(dictionary.parts(), Optional::of)));
  }

  /**
   * Copies an application of any expression of this copier's, to arguments that may be another's.
   */
  private Expr call(Expr function, List<Operand> operands, int aliases) {
    if (function instanceof Apply it) {
      if (it.function() instanceof Global name && name.equals(Compiled.POOLED)) {
        return new Literal(program.pool().add(((Table) it.arguments().get(0)).values()));
      } else if (it.function() instanceof Global name && name.equals(Compiled.NUMBER)) {
        return apply(number(it.arguments().get(0), (Table) it.arguments().get(1)), operands);
      }
      return call(
          it.function(), Trees.concat(Trees.map(it.arguments(), this::operand), operands), aliases);
    }
    if (function instanceof Global name) {
      Optional<Feature> asked = Feature.askedBy(name.name(), "#");
      return asked.isEmpty()
          ? global(name.name(), operands, aliases)
          : apply(
              operands.get(program.has(asked.get()) ? 0 : 1).code().get(),
              operands.subList(2, operands.size()));
    }
    if (!(function instanceof Var variable)) {
      return apply(copy(function), operands);
    }
    if (dictionaries.containsKey(variable)) {
      return record(dictionaries.get(variable));
    }
    Overloaded family = overloaded.get(variable);
    return family == null
        ? apply(requireNonNull(renamed.get(variable), variable.name()), operands)
        : local(variable, family, operands);
  }

  private static Expr apply(Expr function, List<Operand> operands) {
    return Apply.of(function, Trees.map(operands, each -> each.code().get()));
  }

  /** Returns what is known of each dictionary that a definition takes. */
  private static List<Optional<Dictionary>> given(Expr value, List<Operand> operands) {
    return IntStream.range(0, dictionaryParameters(value).size())
        .mapToObj(i -> i < operands.size() ? operands.get(i).known() : Optional.<Dictionary>empty())
        .toList();
  }

  /** Returns the operands that a copy still takes. */
  private static List<Operand> remaining(List<Optional<Dictionary>> given, List<Operand> operands) {
    return IntStream.range(0, operands.size())
        .filter(i -> i >= given.size() || given.get(i).isEmpty())
        .mapToObj(operands::get)
        .toList();
  }

  private Expr local(Var variable, Overloaded family, List<Operand> operands) {
    List<Optional<Dictionary>> given = given(family.value(), operands);
    if (!family.copies().containsKey(given) && !program.hasBudget()) {
      given = given(family.value(), List.of());
    }
    if (family.copies().putIfAbsent(given, variable.fresh()) == null) {
      family.pending().add(given);
    }
    return apply(requireNonNull(family.copies().get(given)), remaining(given, operands));
  }

  private Expr global(String key, List<Operand> operands, int aliases) {
    Compiled code = program.catalogue().code.get(key);
    List<Optional<Dictionary>> given = given(code.body(), operands);
    List<Operand> others = remaining(given, operands);
    if (given.stream().allMatch(Optional::isPresent) && aliases < MOST_ALIASES) {
      if (code.role() == Role.METHOD || code.role() == Role.SUPERCLASS) {
        Dictionary dictionary = given.get(0).orElseThrow();
        return inside(dictionary).call(field(code, dictionary), others, aliases + 1);
      }
      Optional<Expr> inlined =
          code.role() == Role.VALUE
              ? inline(code.body(), given, others, aliases)
              : Optional.empty();
      if (inlined.isPresent()) {
        return inlined.get();
      }
    }
    if (!program.admits(new Copy(key, given))) {
      given = given(code.body(), List.of());
    }
    return apply(program.copy(new Copy(key, given)), remaining(given, operands));
  }

  /** Passes over a definition that is only another name for something, or for a primitive. */
  private Optional<Expr> inline(
      Expr value, List<Optional<Dictionary>> given, List<Operand> operands, int aliases) {
    Expr body = afterDictionaries(value);
    if (body instanceof Operation it && it.operands().isEmpty()) {
      return Optional.of(it);
    }
    if (body instanceof Lambda it && it.parameters().size() == operands.size()) {
      if (it.body() instanceof Operation operation
          && operation.operands().equals(it.parameters())) {
        return Optional.of(
            new Operation(operation.primitive(), Trees.map(operands, each -> each.code().get())));
      }
      return it.parameters().equals(List.of(it.body()))
          ? Optional.of(operands.get(0).code().get())
          : Optional.empty();
    }
    Copier copier = new Copier(program);
    List<Var> parameters = dictionaryParameters(value);
    for (int i = 0; i < parameters.size(); i++) {
      copier.dictionaries.put(parameters.get(i), given.get(i).orElseThrow());
    }
    boolean isAlias =
        body instanceof Global
            || (body instanceof Apply it
                && it.function() instanceof Global
                && it.arguments().stream().allMatch(each -> copier.known(each).isPresent()));
    return isAlias ? Optional.of(copier.call(body, operands, aliases + 1)) : Optional.empty();
  }

  /**
   * Spells out a literal whose type has no constant for it.
   *
   * <pre>-5 ==> negate (fromInteger 5);   1.5 ==> fromRational (scientific 15 (-1))</pre>
   */
  private Expr number(Expr dictionary, Table spelling) {
    String text =
        spelling.values().stream()
            .mapToObj(each -> Character.toString((int) each))
            .collect(joining());
    Operand instance = operand(dictionary);
    Optional<Expr> constant =
        instance.known().flatMap(each -> program.numbers().constant(text, each.subject()));
    if (constant.isPresent()) {
      return constant.get();
    }
    if (Numerals.isFraction(text)) {
      Numbers.Scientific exact = Numbers.Scientific.of(text);
      return library(
          "fromRational",
          instance,
          plain(
              program.literal(
                  text,
                  () ->
                      library(
                          "scientific",
                          plain(integer(exact.digits())),
                          plain(new Literal(exact.power()))))));
    }
    Expr magnitude = whole(instance, Numerals.integer(text).abs());
    return text.startsWith("-") ? library("negate", instance, plain(magnitude)) : magnitude;
  }

  /** A literal comes as an Int, or with its low 64 bits, so that Word64 needs no Integer. */
  private Expr whole(Operand instance, BigInteger value) {
    if (program.numbers().small(value).isPresent()) {
      String conversion = instance.known().isPresent() ? "fromInt" : "fromInteger";
      return library(conversion, instance, plain(integer(value)));
    }
    Literal high = new Literal(value.shiftRight(Integer.SIZE).intValue());
    Literal low = new Literal(value.intValue());
    return library("fromWide", instance, plain(high), plain(low), plain(integer(value)));
  }

  private Expr integer(BigInteger value) {
    return program
        .numbers()
        .small(value)
        .orElseGet(
            () ->
                program.literal(
                    value.toString(Character.MAX_RADIX) + "n",
                    () -> library("integerFromDigits", plain(Numbers.digits(value)))));
  }

  private static Operand plain(Expr code) {
    return new Operand(Optional.empty(), () -> code);
  }

  private Expr library(String name, Operand... operands) {
    return global(program.catalogue().known(name), List.of(operands), 0);
  }
}
