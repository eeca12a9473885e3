package flite.random;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A piece of a generated program: its text, with the typed parts that shrinking may replace.
 *
 * @param texts what stands before, between and after the parts
 */
record Term(Type type, ImmutableList<String> texts, ImmutableList<Term> parts) {
  private static final Pattern NEEDS_NO_BRACKETS = Pattern.compile("\\w+|\\[]|\\(\\)");

  static Term of(Type type, String text) {
    return new Term(type, ImmutableList.of(text), ImmutableList.of());
  }

  static Term joining(Type type, String before, String between, String after, List<Term> parts) {
    return new Term(
        type,
        ImmutableList.<String>builder()
            .add(before)
            .addAll(Collections.nCopies(parts.size() - 1, between))
            .add(after)
            .build(),
        ImmutableList.copyOf(parts));
  }

  Term withPart(int index, Term part) {
    List<Term> others = new ArrayList<>(parts);
    others.set(index, part);
    return new Term(type, texts, ImmutableList.copyOf(others));
  }

  String text() {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i).text();
      boolean bare =
          parts.get(i).type.equals(Form.DECLARATION) || NEEDS_NO_BRACKETS.matcher(part).matches();
      text.append(bare ? part : "(" + part + ")").append(texts.get(i + 1));
    }
    return text.toString();
  }
}
