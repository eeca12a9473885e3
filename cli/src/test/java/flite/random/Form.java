package flite.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.io.Resources;
import flite.core.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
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
 * @param texts what stands before, between and after the holes
 */
record Form(
    String group,
    int weight,
    Type type,
    ImmutableList<Known> declares,
    ImmutableList<String> texts,
    ImmutableList<Hole> holes) {

  /** The type of a declaration. */
  static final Type DECLARATION = Type.of("Declaration");

  static final ImmutableList<Form> EXPRESSIONS = read("expressions.txt");
  static final ImmutableList<Form> DECLARATIONS = read("declarations.txt");

  /** The forms that end every recursion of the generator. */
  static final List<Form> BASE =
      EXPRESSIONS.stream().filter(form -> form.group.equals("base")).toList();

  /** An expression that others may use: a variable, or a recursive call that is sure to end. */
  record Known(String text, Type type) {}

  record Hole(Type type, ImmutableList<Known> scope) {}

  private static ImmutableList<Form> read(String file) {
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
    String head = line.substring(space + 1, equals);
    String text = line.substring(equals + " = ".length());
    Pattern hole = Pattern.compile("#\\{([^|}]*)\\|?([^}]*)}");
    ImmutableList.Builder<Hole> holes = ImmutableList.builder();
    for (Matcher found = hole.matcher(text); found.find(); ) {
      holes.add(new Hole(Type.parse(found.group(1)), scope(found.group(2))));
    }
    boolean declares = head.contains(":");
    return new Form(
        group,
        Integer.parseInt(line.substring(0, space)),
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
