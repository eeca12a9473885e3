package flite.random;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.random.Term.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/**
 * Offers smaller programs: each has one term replaced by the simplest of its type, or by a part of
 * itself. Some of those do not compile, and so do not show the difference either.
 *
 * @param resume the term to try first. Starting again from the top after every success would take
 *     quadratic time
 */
public record Shrinking(Sample value, int resume) implements Shrinkable<Sample> {

  @Override
  public Stream<Shrinkable<Sample>> shrink() {
    List<Place> places = value.program().places();
    return IntStream.range(0, places.size())
        .map(offset -> (resume + offset) % places.size())
        .boxed()
        .flatMap(index -> smaller(places.get(index)).map(it -> new Shrinking(it, index)));
  }

  @Override
  public ShrinkingDistance distance() {
    return ShrinkingDistance.of(value.program().text().length());
  }

  private Stream<Sample> smaller(Place place) {
    Term term = place.term();
    int length = term.text().length();
    return Stream.concat(Stream.of(simplest(term.type())), nearest(term, term.type()))
        .filter(other -> other.text().length() < length)
        .map(other -> value.with(place.replace().apply(other)));
  }

  /** Returns the outermost terms of a type that lie inside {@code term}. */
  private static Stream<Term> nearest(Term term, Type type) {
    return term.parts().stream()
        .flatMap(part -> part.type().equals(type) ? Stream.of(part) : nearest(part, type));
  }

  private Term simplest(Type type) {
    for (Form form : value.dialect().forms().base()) {
      Map<Type, Type> choices = new HashMap<>();
      if (form.context().isEmpty() && form.type().matches(type, choices)) {
        ImmutableList<Term> parts =
            Trees.map(form.holes(), hole -> simplest(hole.type().substitute(choices::get)));
        return new Term(type, form.texts(), parts);
      }
    }
    return Term.of(type, type.equals(Generator.ACTION) ? "()" : "");
  }
}
