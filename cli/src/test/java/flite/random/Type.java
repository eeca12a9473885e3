package flite.random;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Haskell type. F-lite has none, but a program that respects them runs far. */
public record Type(String name, ImmutableList<Type> arguments) {
  public static final Type INT = of("Int");

  private static final String ARROW = "->";
  private static final Pattern TOKEN = Pattern.compile("\\$?\\w+|->|\\S");

  public static Type of(String name, Type... arguments) {
    return new Type(name, ImmutableList.copyOf(arguments));
  }

  public static Type parse(String text) {
    return function(
        new ArrayDeque<>(TOKEN.matcher(text).results().map(MatchResult::group).toList()));
  }

  /** function = application [ "->" function ] */
  private static Type function(Deque<String> tokens) {
    Type head = atom(tokens);
    List<Type> arguments = new ArrayList<>(head.arguments);
    while (!tokens.isEmpty() && !List.of(ARROW, ",", ")", "]").contains(tokens.peek())) {
      arguments.add(atom(tokens));
    }
    Type left = new Type(head.name, ImmutableList.copyOf(arguments));
    if (!ARROW.equals(tokens.peek())) {
      return left;
    }
    tokens.pop();
    return of(ARROW, left, function(tokens));
  }

  /** atom = name | "[" function "]" | "(" function { "," function } ")" */
  private static Type atom(Deque<String> tokens) {
    String first = tokens.pop();
    if (!first.equals("(") && !first.equals("[")) {
      return of(first);
    }
    List<Type> items = new ArrayList<>();
    do {
      items.add(function(tokens));
    } while (tokens.pop().equals(","));
    return first.equals("(") && items.size() == 1
        ? items.get(0)
        : new Type(first + items.size(), ImmutableList.copyOf(items));
  }

  boolean isVariable() {
    return Character.isLowerCase(name.charAt(0));
  }

  /** Whether a form made it up: a data type that it declares, or a rigid type variable. */
  boolean isLocal() {
    return name.startsWith("$");
  }

  /** Whether this is {@code other}, or has it somewhere inside. */
  boolean contains(Type other) {
    return equals(other) || arguments.stream().anyMatch(each -> each.contains(other));
  }

  /** Returns this with a suffix on the name of each local type. */
  Type numbered(int number) {
    return new Type(
        isLocal() ? name + "_" + number : name,
        Trees.map(arguments, each -> each.numbered(number)));
  }

  /** Returns it as Haskell, in brackets if it has arguments. */
  public String text() {
    Stream<String> texts = arguments.stream().map(Type::text);
    String bare = name.replace("$", "");
    return switch (name) {
      case ARROW -> texts.collect(joining(" -> ", "(", ")"));
      case "[1" -> texts.collect(joining("", "[", "]"));
      case "(2", "(3" -> texts.collect(joining(", ", "(", ")"));
      default -> arguments.isEmpty() ? bare : texts.collect(joining(" ", "(" + bare + " ", ")"));
    };
  }

  boolean isFunction() {
    return name.equals(ARROW);
  }

  Type parameter() {
    return arguments.get(0);
  }

  Type result() {
    return arguments.get(1);
  }

  /** Returns what is left when all arguments are given. */
  Type finalResult() {
    return isFunction() ? result().finalResult() : this;
  }

  /** Whether this can be made {@code wanted} by adding to the choices for its variables. */
  boolean matches(Type wanted, Map<Type, Type> choices) {
    if (isVariable()) {
      return choices.computeIfAbsent(this, unused -> wanted).equals(wanted);
    }
    boolean same = name.equals(wanted.name);
    for (int i = 0; same && i < arguments.size(); i++) {
      same = arguments.get(i).matches(wanted.arguments.get(i), choices);
    }
    return same;
  }

  Type substitute(Function<Type, Type> choice) {
    return isVariable()
        ? choice.apply(this)
        : new Type(name, Trees.map(arguments, each -> each.substitute(choice)));
  }
}
