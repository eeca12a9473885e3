package flite.haskell.derive;

import flite.core.Trees;
import flite.frontend.tree.Names;
import flite.haskell.derive.Sketch.Opened;
import flite.haskell.resolved.Expression;
import flite.haskell.resolved.Rule;
import flite.haskell.resolved.Shape;
import flite.haskell.types.ConstructorInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Derives {@code Enum}, {@code Bounded} and {@code Ix}. */
final class Enumerations {
  private Enumerations() {}

  private static Optional<String> unlessEnumerationOrProduct(DataShape data) {
    return data.isEnumeration() || data.constructors().size() == 1
        ? Optional.empty()
        : Optional.of("the type must have one constructor, or else constructors without fields");
  }

  private static Expression toNumber(DataShape data, Sketch sketch) {
    return sketch.call("distanceFrom", sketch.build(data.constructors().get(0)));
  }

  private static List<Rule> fromNumber(DataShape data, Sketch sketch) {
    List<Rule> rules = new ArrayList<>();
    data.constructors()
        .forEach(
            each -> rules.add(Rule.of(List.of(sketch.equalTo(rules.size())), sketch.build(each))));
    rules.add(
        Rule.of(
            List.of(sketch.anything()),
            sketch.call("noSuchConstructor", sketch.text(data.name() + ".toEnum"))));
    return rules;
  }

  static final class Succession implements Deriver {
    @Override
    public Optional<String> obstacle(DataShape data) {
      return data.isEnumeration()
          ? Optional.empty()
          : Optional.of("the type must have constructors, and none with fields");
    }

    @Override
    public void write(DataShape data, Sketch sketch) {
      Expression first = sketch.build(data.constructors().get(0));
      Expression last = sketch.build(Trees.last(data.constructors()));
      sketch.define("fromEnum", toNumber(data, sketch));
      sketch.define("toEnum", fromNumber(data, sketch));
      sketch.define(
          "succ",
          sketch.call("stepping", sketch.text(data.name() + ".succ"), last, sketch.number(1)));
      sketch.define(
          "pred",
          sketch.call("stepping", sketch.text(data.name() + ".pred"), first, sketch.number(-1)));
      sketch.define("enumFrom", sketch.call("upTo", last));
      sketch.define("enumFromThen", sketch.call("towardsEither", first, last));
    }
  }

  static final class Bounds implements Deriver {
    @Override
    public Optional<String> obstacle(DataShape data) {
      return unlessEnumerationOrProduct(data);
    }

    @Override
    public void write(DataShape data, Sketch sketch) {
      bound("minBound", data.constructors().get(0), sketch);
      bound("maxBound", Trees.last(data.constructors()), sketch);
    }

    private static void bound(String name, ConstructorInfo constructor, Sketch sketch) {
      sketch.define(
          name,
          sketch.build(
              constructor.key(), Trees.map(constructor.fields(), unused -> sketch.call(name))));
    }
  }

  /** An enumeration is indexed as its numbers are, and a product as nested pairs of its fields. */
  static final class Indices implements Deriver {
    @Override
    public Optional<String> obstacle(DataShape data) {
      return unlessEnumerationOrProduct(data);
    }

    @Override
    public void write(DataShape data, Sketch sketch) {
      sketch.define("range", sketch.call("rangeBy", to(data, sketch), from(data, sketch)));
      sketch.define("index", sketch.call("indexBy", to(data, sketch)));
      sketch.define("inRange", sketch.call("inRangeBy", to(data, sketch)));
    }

    private static Expression to(DataShape data, Sketch sketch) {
      if (data.isEnumeration()) {
        return toNumber(data, sketch);
      }
      Opened whole = sketch.open(data.constructors().get(0));
      return sketch.function(
          List.of(
              Rule.of(
                  List.of(whole.pattern()),
                  Sketch.foldRight(
                      whole.fields(), (a, b) -> sketch.build(Names.tuple(2), List.of(a, b))))));
    }

    private static Expression from(DataShape data, Sketch sketch) {
      if (data.isEnumeration()) {
        return sketch.function(fromNumber(data, sketch));
      }
      ConstructorInfo only = data.constructors().get(0);
      List<Opened> parts = Trees.map(only.fields(), unused -> sketch.variable());
      Shape nested =
          Sketch.foldRight(
              Trees.map(parts, Opened::pattern),
              (a, b) -> sketch.constructed(Names.tuple(2), List.of(a, b)));
      return sketch.function(
          List.of(
              Rule.of(
                  List.of(nested),
                  sketch.build(only.key(), Trees.map(parts, each -> each.fields().get(0))))));
    }
  }
}
