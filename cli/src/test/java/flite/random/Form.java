package flite.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.io.Resources;
import flite.core.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to write an expression or a declaration: a line of {@code expressions.txt} or {@code
 * declarations.txt}, with the indented lines after it.
 *
 * <pre>
 * == group
 * 4 [b]      = [#{b | $x:a} | $x &lt;- #{[a]}]      weight, type, text
 * 2 $f:a -> r = $f #[,!]$x = #{r | $x:a}          weight, what it declares, text
 * </pre>
 *
 * <p>{@code $x} is a fresh name, and {@code #[p,q]} is either {@code p} or {@code q}. {@code #{t |
 * e:u; f:v}} is a hole for an expression of type {@code t}, which may use {@code e} and {@code f}.
 *
 * <p>A star after the weight marks a form that is not Haskell, or that faults there. Typed programs
 * have more notation:
 *
 * <pre>
 * 4 Num a => a = #{a} + #{a}
 * 2 Num a, Num $t => $f:a -> r = $f :: forall $t. Num $t => $t -> #&lt;r>; $f $x = #{r | $x:$t}
 * </pre>
 *
 * <p>{@code #<r>} is the type that was chosen for {@code r}. {@code $t} and {@code $T} are local
 * types: a rigid variable, or a declared data type. Wherever one is in scope, a value of it must be
 * too. A constraint restricts the choice for a variable, and states a fact about a local type.
 *
 * @param texts what stands before, between and after the holes
 */
public record Form(
    String group,
    int weight,
    boolean isHaskell,
    ImmutableList<Type> context,
    Type type,
    ImmutableList<Known> declares,
    ImmutableList<String> texts,
    ImmutableList<Hole> holes) {

  /** The type of a declaration. */
  public static final Type DECLARATION = Type.of("Declaration");

  /** An expression that others may use: a variable, or a recursive call that is sure to end. */
  record Known(String text, Type type) {}

  record Hole(Type type, ImmutableList<Known> scope) {}

  /** Whether it gives any type at all, as a case does. */
  boolean isGeneral() {
    return type.isVariable() && context.stream().noneMatch(each -> each.contains(type));
  }

  /**
   * Whether the rest of the form tells a type checker the type of this hole: it is a condition, a
   * part of the form's own type, or the type of an earlier hole.
   */
  boolean implies(int hole) {
    Type wanted = holes.get(hole).type;
    return wanted.name().equals("Bool")
        || type.contains(wanted)
        || holes.subList(0, hole).stream().anyMatch(each -> each.type.contains(wanted));
  }

  /** Reads a table, whose path is relative to this package. */
  public static ImmutableList<Form> read(String file) {
    String table;
    try {
      table = Resources.toString(Resources.getResource(Form.class, file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ImmutableList.Builder<Form> forms = ImmutableList.builder();
    String group = "";
    for (String line : table.replaceAll("\\R +", " ").lines().toList()) {
      if (line.startsWith("== ")) {
        group = line.substring("== ".length());
      } else if (!line.isEmpty() && !line.startsWith("--")) {
        forms.add(parse(group, line));
      }
    }
    return forms.build();
  }

  private static Form parse(String group, String line) {
    int space = line.indexOf(' ');
    int equals = line.indexOf(" = ");
    String weight = line.substring(0, space);
    String qualified = line.substring(space + 1, equals);
    int arrow = qualified.indexOf("=>");
    String context = arrow < 0 ? "" : qualified.substring(0, arrow);
    String head = arrow < 0 ? qualified : qualified.substring(arrow + "=>".length());
    String text = line.substring(equals + " = ".length());
    Pattern hole = Pattern.compile("#\\{([^|}]*)\\|?([^}]*)}");
    ImmutableList.Builder<Hole> holes = ImmutableList.builder();
    for (Matcher found = hole.matcher(text); found.find(); ) {
      holes.add(new Hole(Type.parse(found.group(1)), scope(found.group(2))));
    }
    boolean declares = head.contains(":");
    return new Form(
        group,
        Integer.parseInt(weight.replace("*", "")),
        !weight.endsWith("*"),
        Trees.map(Splitter.on(',').omitEmptyStrings().splitToList(context), Type::parse),
        declares ? DECLARATION : Type.parse(head),
        scope(declares ? head : ""),
        ImmutableList.copyOf(Splitter.on(hole).split(text)),
        holes.build());
  }

  private static ImmutableList<Known> scope(String text) {
    return Trees.map(
        Splitter.on(';').trimResults().omitEmptyStrings().splitToList(text),
        item -> {
          int colon = item.lastIndexOf(':');
          return new Known(item.substring(0, colon), Type.parse(item.substring(colon + 1)));
        });
  }
}
