package flite.haskell.types;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import flite.core.Trees;
import flite.frontend.tree.Names;
import flite.haskell.types.Type.Aliased;
import flite.haskell.types.Type.Applied;
import flite.haskell.types.Type.Forall;
import flite.haskell.types.Type.Named;
import flite.haskell.types.Type.Rigid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the types of one message as Haskell does. Variables keep their names where they can, and
 * unknowns get letters that are free. A type constructor is qualified only if another has its name.
 */
public final class TypePrinter {
  /** What is left of a type after so many characters is cut off. */
  private static final int LONGEST_IN_MESSAGE = 400;

  private enum Place {
    TOP,
    OPERAND,
    ARGUMENT
  }

  private final Map<Type, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final SetMultimap<String, String> keys = HashMultimap.create();
  private final int longest;
  private int letters;
  private StringBuilder out = new StringBuilder();

  /** Takes the types that the message will show. */
  public TypePrinter(Type... types) {
    this(LONGEST_IN_MESSAGE, types);
  }

  private TypePrinter(int longest, Type... types) {
    this.longest = longest;
    for (Type type : types) {
      Types.forEach(
          type,
          part -> {
            if (part instanceof Named named) {
              keys.put(Names.base(named.key()), named.key());
            } else if (part instanceof Rigid variable && !variable.name().isEmpty()) {
              name(variable);
            }
          });
    }
  }

  /** Shows a whole type as its signature would. */
  public static String signature(Type type) {
    return new TypePrinter(Integer.MAX_VALUE, type).show(type);
  }

  /** Shows a type, without a {@code forall} that could be left out. */
  public String show(Type type) {
    out = new StringBuilder();
    Type rest = type.solved();
    List<Type> context = new ArrayList<>();
    for (; rest instanceof Forall it; rest = it.body().solved()) {
      context.addAll(it.context());
    }
    context(context);
    write(rest, Place.TOP);
    return out.length() > longest ? out.substring(0, longest) + " ..." : out.toString();
  }

  private String name(Type variable) {
    return names.computeIfAbsent(
        variable,
        unused -> {
          String own = variable instanceof Rigid rigid ? rigid.name() : "";
          String name = own;
          for (int count = 1; name.isEmpty() || !taken.add(name); count++) {
            name = own.isEmpty() ? nextLetter() : own + count;
          }
          return name;
        });
  }

  private String nextLetter() {
    int round = letters / 26;
    return (char) ('a' + letters++ % 26) + (round == 0 ? "" : Integer.toString(round));
  }

  private void context(List<Type> context) {
    if (!context.isEmpty()) {
      enclose(context.size() > 1, () -> separated(context));
      out.append(" => ");
    }
  }

  private void separated(List<Type> types) {
    for (int i = 0; i < types.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      write(types.get(i), Place.TOP);
    }
  }

  private void enclose(boolean isNeeded, Runnable inside) {
    out.append(isNeeded ? "(" : "");
    inside.run();
    out.append(isNeeded ? ")" : "");
  }

  private void write(Type type, Place place) {
    if (out.length() > longest) {
      return;
    }
    List<Type> reversed = new ArrayList<>();
    Type head = type.solved();
    while (head instanceof Applied || head instanceof Aliased) {
      if (head instanceof Applied it) {
        reversed.add(it.argument());
        head = it.function().solved();
      } else {
        head = ((Aliased) head).shown().solved();
      }
    }
    if (head instanceof Forall it) {
      enclose(place != Place.TOP, () -> quantified(it));
    } else {
      application(head, Lists.reverse(reversed), place);
    }
  }

  private void quantified(Forall type) {
    if (!type.variables().isEmpty()) {
      out.append("forall ")
          .append(String.join(" ", Trees.map(type.variables(), this::name)))
          .append(". ");
    }
    context(type.context());
    write(type.body(), Place.TOP);
  }

  private void application(Type head, List<Type> arguments, Place place) {
    if (!arguments.isEmpty() && !(head instanceof Named) && !names.containsKey(head)) {
      Stream.of("m", "f", "t", "g")
          .filter(taken::add)
          .findFirst()
          .ifPresent(letter -> names.put(head, letter));
    }
    String name = head instanceof Named named ? name(named) : name(head);
    boolean isSymbol =
        name.equals(Names.ARROW) || name.equals(Types.EQUALITY.key()) || name.startsWith(":");
    if (head.equals(Types.LIST) && arguments.size() == 1) {
      out.append('[');
      separated(arguments);
      out.append(']');
    } else if (Names.tupleSize(name) == arguments.size()) {
      enclose(true, () -> separated(arguments));
    } else if (isSymbol && arguments.size() == 2) {
      enclose(
          place != Place.TOP,
          () -> {
            write(arguments.get(0), Place.OPERAND);
            out.append(' ').append(name).append(' ');
            write(arguments.get(1), head.equals(Types.ARROW) ? Place.TOP : Place.OPERAND);
          });
    } else {
      enclose(
          place == Place.ARGUMENT && !arguments.isEmpty(),
          () -> {
            enclose(isSymbol, () -> out.append(name));
            arguments.forEach(
                each -> {
                  out.append(' ');
                  write(each, Place.ARGUMENT);
                });
          });
    }
  }

  private String name(Named type) {
    String base = Names.base(type.key());
    if (type.equals(Types.STAR)) {
      return "*";
    }
    if (keys.get(base).size() <= 1) {
      return base;
    }
    return Catalogue.isHidden(type.key()) ? "Prelude." + base : type.key();
  }
}
