package flite.random;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A piece of a generated program: its text, with the typed parts that shrinking may replace.
 *
 * @param texts what stands before, between and after the parts
 */
public record Term(Type type, ImmutableList<String> texts, ImmutableList<Term> parts) {
  private static final Pattern NEEDS_NO_BRACKETS = Pattern.compile("\\w+|\\[]|\\(\\)");

  /** A term, and how to make the whole program with another in its place. */
  public record Place(Term term, UnaryOperator<Term> replace) {}

  public static Term of(Type type, String text) {
    return new Term(type, ImmutableList.of(text), ImmutableList.of());
  }

  public static Term joining(
      Type type, String before, String between, String after, List<Term> parts) {
    return new Term(
        type,
        ImmutableList.<String>builder()
            .add(before)
            .addAll(Collections.nCopies(parts.size() - 1, between))
            .add(after)
            .build(),
        ImmutableList.copyOf(parts));
  }

  public Term withPart(int index, Term part) {
    List<Term> others = new ArrayList<>(parts);
    others.set(index, part);
    return new Term(type, texts, ImmutableList.copyOf(others));
  }

  /** Returns all the terms inside this one, each before its own parts. */
  public List<Place> places() {
    List<Place> places = new ArrayList<>();
    collect(new Place(this, UnaryOperator.identity()), places);
    return places;
  }

  private static void collect(Place place, List<Place> places) {
    List<Term> parts = place.term.parts();
    for (int i = 0; i < parts.size(); i++) {
      int index = i;
      Place inner =
          new Place(parts.get(i), it -> place.replace.apply(place.term.withPart(index, it)));
      places.add(inner);
      collect(inner, places);
    }
  }

  public String text() {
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
