package flite.random;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * The forms of one language.
 *
 * @param local the declarations that a let may have
 * @param base the expressions that end every recursion of the generator
 */
public record Forms(
    List<Form> topLevel, List<Form> local, List<Form> expressions, List<Form> base) {
  private static final ImmutableList<Form> DECLARATIONS = Form.read("declarations.txt");

  public static final Forms FLITE = of(DECLARATIONS, DECLARATIONS, Form.read("expressions.txt"));

  public static Forms of(List<Form> topLevel, List<Form> local, List<Form> expressions) {
    List<Form> base = expressions.stream().filter(form -> form.group().equals("base")).toList();
    return new Forms(topLevel, local, expressions, base);
  }
}
