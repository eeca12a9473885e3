package flite.random;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import flite.core.Trees;
import flite.random.Form.Hole;
import flite.random.Form.Known;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a program that ends: some declarations, and a {@code main} that prints uses of them. Each
 * expression is a {@link Form} of the wanted type, with its holes filled in the same way.
 *
 * <p>Dead code tests nothing, so it favours whatever is in scope and not yet used, and looks for a
 * form that consumes that. Each program also switches whole groups of forms off or up, because a
 * bug may need one feature many times, or another's absence.
 */
public final class Generator {
  public static final Type ACTION = Type.of("Action");

  private static final Type COUNT = Type.of("Count");
  private static final Type FAULT = Type.of("Fault");
  private static final Set<String> FAULTING = Set.of("faults", "ill-typed");

  private static final Pattern NAME = Pattern.compile("\\$([A-Za-z]+)");
  private static final Pattern CHOSEN_TYPE = Pattern.compile("#<([a-z])>");
  private static final Pattern CHOICE = Pattern.compile("#\\[([^]]*)]");

  private final SplittableRandom random;
  private final Dialect dialect;
  private final Forms forms;
  private final Instances instances = new Instances();
  private final Map<String, Integer> emphasis;
  private final Set<Known> used = new HashSet<>();
  private int names;

  /** If not, it prints only integers, and the prelude's general show stays out of the program. */
  private final boolean showsData;

  /** Not until something has been printed: a program that faults at once shows little. */
  private boolean mayFault;

  private Generator(SplittableRandom random, Dialect dialect) {
    this.random = random;
    this.dialect = dialect;
    this.forms = dialect.forms();
    this.emphasis = new HashMap<>(dialect.emphasis());
    this.showsData = chance(60);
  }

  public static Term program(SplittableRandom random, Dialect dialect) {
    return new Generator(random, dialect).program();
  }

  private Term program() {
    List<Term> parts = new ArrayList<>();
    List<Term> actions = new ArrayList<>();
    List<Known> scope = new ArrayList<>();
    for (int i = random.nextInt(2, 8); i > 0; i--) {
      Instance declaration = new Instance(pick(forms.topLevel(), this::weight), scope);
      parts.add(declaration.fill(scope, random.nextInt(6, 22)));
      scope.addAll(declaration.declared());
      if (chance(dialect.percentPrinted())) {
        actions.add(printUsing(Iterables.getLast(scope), scope));
        mayFault = true;
      }
    }
    for (Known known : Lists.reverse(scope)) {
      if (!used.contains(known)) {
        actions.add(printUsing(known, scope));
        mayFault = true;
      }
    }
    Type last = printable(showsData ? anyType(scope) : Type.INT);
    actions.add(dialect.print(expression(last, scope, 16)));
    parts.add(dialect.main(actions));
    return Term.joining(Type.of("Program"), dialect.header(), "\n", "\n", parts);
  }

  private Term printUsing(Known known, List<Known> scope) {
    Type type = !showsData ? Type.INT : chance(70) ? known.type().finalResult() : anyType(scope);
    return dialect.print(using(known, printable(type), scope, random.nextInt(5, 16)));
  }

  private Type printable(Type wanted) {
    return dialect.printable(wanted, instances, random);
  }

  /** Returns an expression of roughly {@code size} forms, and a little more to use up its scope. */
  private Term expression(Type type, List<Known> scope, int size) {
    if (type.equals(FAULT)) {
      return base(type, scope, Math.min(size, 0));
    }
    List<Known> fitting = scope.stream().filter(known -> gives(known, type, size)).toList();
    boolean unused = !used.containsAll(fitting);
    int percent = size <= 1 ? (unused ? 90 : 50) : unused && size < 5 ? 30 : 10;
    if (!fitting.isEmpty() && chance(percent)) {
      return call(pickKnown(fitting), type, scope, size);
    }
    if (size > 6 && !type.equals(COUNT) && chance(8)) {
      return let(type, scope, size);
    }
    boolean eager = used.containsAll(scope) ? size > 0 && chance(25) : size >= 0 && chance(60);
    if (eager && !scope.isEmpty()) {
      Optional<Term> consumer = consuming(pickKnown(scope), type, scope, size);
      if (consumer.isPresent()) {
        return consumer.get();
      }
    }
    return size <= 0
        ? base(type, scope, size)
        : formOf(type, formsFor(type), this::weight, scope).fill(scope, size);
  }

  private Term base(Type type, List<Known> scope, int size) {
    if (type.isLocal()) {
      List<Known> values = scope.stream().filter(known -> known.type().equals(type)).toList();
      return call(pickKnown(values), type, scope, size);
    }
    return formOf(type, forms.base(), Form::weight, scope).fill(scope, size);
  }

  /** Returns an expression that mentions {@code known}, if one can be found. */
  private Term using(Known known, Type type, List<Known> scope, int size) {
    return gives(known, type, size) && chance(70)
        ? call(known, type, scope, size)
        : consuming(known, type, scope, size).orElseGet(() -> expression(type, scope, size));
  }

  private Term let(Type type, List<Known> scope, int size) {
    Instance declaration = new Instance(pick(forms.local(), this::weight), scope);
    declaration.prefer(type);
    Term local = declaration.fill(scope, size / 2);
    List<Known> declared = declaration.declared();
    Term body = using(declared.get(0), type, concat(scope, declared), size / 2);
    return Term.joining(type, "let { ", " } in ", "", List.of(local, body));
  }

  /** Whether {@code known} has the type, given such arguments as there is room for. */
  private static boolean gives(Known known, Type type, int size) {
    Type rest = known.type();
    while (!rest.equals(type) && rest.isFunction() && size >= 0) {
      rest = rest.result();
    }
    return rest.equals(type);
  }

  private Term call(Known known, Type type, List<Known> scope, int size) {
    used.add(known);
    List<Type> parameters = new ArrayList<>();
    for (Type rest = known.type(); !rest.equals(type); rest = rest.result()) {
      parameters.add(rest.parameter());
    }
    if (parameters.isEmpty()) {
      return Term.of(type, known.text());
    }
    int each = Math.floorDiv(size - 1, parameters.size());
    List<Term> arguments =
        Trees.map(parameters, it -> dialect.annotated(expression(it, scope, each)));
    return Term.joining(type, known.text() + " ", " ", "", arguments);
  }

  /** Returns a form of the type with {@code known}, or a call of it, in one of its holes. */
  private Optional<Term> consuming(Known known, Type type, List<Known> scope, int size) {
    Type offered = chance(85) ? known.type().finalResult() : known.type();
    for (int attempt = 0; attempt < 20; attempt++) {
      Instance instance = formOf(type, formsFor(type), this::weight, scope);
      if (instance.reserveHole(known, offered)) {
        return Optional.of(instance.fill(scope, size));
      }
    }
    return Optional.empty();
  }

  /** Returns the forms that build this type, or sometimes those that give any, such as a case. */
  private List<Form> formsFor(Type type) {
    boolean general = !type.equals(COUNT) && (type.isLocal() || chance(35));
    return forms.expressions().stream()
        .filter(it -> it.isGeneral() == general || (type.isLocal() && it.type().isVariable()))
        .toList();
  }

  private Instance formOf(
      Type type, List<Form> offered, ToIntFunction<Form> weight, List<Known> scope) {
    List<Form> fitting = offered.stream().filter(form -> fits(form, type)).toList();
    Instance instance = new Instance(pick(fitting, weight), scope);
    instance.form.type().matches(type, instance.choices);
    return instance;
  }

  private boolean fits(Form form, Type type) {
    Map<Type, Type> choices = new HashMap<>();
    return form.type().matches(type, choices) && instances.allow(form.context(), choices);
  }

  private int weight(Form form) {
    if (!mayFault && FAULTING.contains(form.group())) {
      return 0;
    }
    return form.weight()
        * emphasis.computeIfAbsent(
            form.group(),
            group -> !chance(dialect.shares().getOrDefault(group, 75)) ? 0 : chance(25) ? 4 : 1);
  }

  private Type anyType(List<Known> scope) {
    List<Type> locals = scope.stream().map(Known::type).filter(Type::isLocal).toList();
    return !locals.isEmpty() && chance(25) ? pick(locals, unused -> 1) : anyType(50);
  }

  private Type anyType(int percentNumber) {
    return chance(percentNumber)
        ? dialect.number(random)
        : pick(dialect.types(), unused -> 1).substitute(unused -> anyType(percentNumber + 25));
  }

  /** Prefers what has not been used, and among that what is nearest. */
  private Known pickKnown(List<Known> scope) {
    return pick(scope, it -> (used.contains(it) ? 1 : 8) * (1 + scope.indexOf(it)));
  }

  /** Picks by weight, or the first if none has any. */
  private <T> T pick(List<T> items, ToIntFunction<T> weight) {
    T picked = items.get(0);
    int total = 0;
    for (T item : items) {
      int share = weight.applyAsInt(item);
      total += share;
      if (share > 0 && random.nextInt(total) < share) {
        picked = item;
      }
    }
    return picked;
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private static List<Known> concat(List<Known> outer, List<Known> inner) {
    return ImmutableList.copyOf(Iterables.concat(outer, inner));
  }

  /** One use of a form, with its own names and its own choice of types. */
  private final class Instance {
    private final Form form;
    private final List<Known> outer;
    private final int number = ++names;
    private final Map<Type, Type> choices = new HashMap<>();
    private final Map<Integer, Known> reserved = new HashMap<>();

    Instance(Form form, List<Known> scope) {
      this.form = form;
      this.outer = ImmutableList.copyOf(scope);
      form.context().forEach(each -> instances.learn(each.numbered(number)));
    }

    /** Lets a declaration give this type, as far as it can. */
    void prefer(Type result) {
      form.declares().get(0).type().finalResult().matches(result, choices);
      if (!instances.allow(form.context(), choices)) {
        choices.clear();
      }
    }

    /** Sets a hole aside for a value of the offered type, if the one that it tries can take it. */
    boolean reserveHole(Known known, Type offered) {
      if (form.holes().isEmpty()) {
        return false;
      }
      int index = random.nextInt(form.holes().size());
      Type type = form.holes().get(index).type();
      reserved.put(index, known);
      // A hole of any type at all tends not to look at its value.
      return (!type.isVariable() || choices.containsKey(type) || chance(15))
          && type.matches(offered, choices)
          && instances.allow(form.context(), choices);
    }

    List<Known> declared() {
      return Trees.map(form.declares(), this::known);
    }

    Term fill(List<Known> scope, int size) {
      List<Hole> holes = form.holes();
      ImmutableList.Builder<Term> parts = ImmutableList.builder();
      for (int i = 0; i < holes.size(); i++) {
        Type type = type(holes.get(i).type());
        List<Known> within = concat(scope, Trees.map(holes.get(i).scope(), this::known));
        int share = size <= 0 ? size - 1 : (size - 1 + random.nextInt(holes.size())) / holes.size();
        Known known = reserved.get(i);
        Term part =
            known == null ? expression(type, within, share) : call(known, type, within, share);
        parts.add(form.implies(i) ? part : dialect.annotated(part));
      }
      return new Term(type(form.type()), Trees.map(form.texts(), this::text), parts.build());
    }

    private Known known(Known pattern) {
      return new Known(text(pattern.text()), type(pattern.type()));
    }

    private Type type(Type pattern) {
      return pattern.numbered(number).substitute(it -> choices.computeIfAbsent(it, this::choose));
    }

    private Type choose(Type variable) {
      Type type = anyType(outer);
      return instances.allow(form.context(), Map.of(variable, type)) ? type : choose(variable);
    }

    private String text(String pattern) {
      String chosen =
          CHOICE
              .matcher(pattern)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          pick(List.of(found.group(1).split(",", -1)), unused -> 1)));
      return CHOSEN_TYPE
          .matcher(NAME.matcher(chosen).replaceAll("$1_" + number))
          .replaceAll(found -> type(Type.of(found.group(1))).text());
    }
  }
}
