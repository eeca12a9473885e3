package flite.core;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableLongArray;
import flite.core.Expr.Global;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;

/**
 * A whole program, with the part of the prelude that it uses.
 *
 * @param entry a constant that nothing mentions. To run the program is to evaluate it; showing the
 *     result is part of its code
 * @param pool integers that {@link Primitive#POOLED} reads by position, such as string patterns
 * @param wordSize {@link WordSize#BITS_64} also if a literal needs that width
 * @param opaque the definitions that are never to be inlined or copied
 */
public record Program(
    ImmutableMap<Global, Definition> definitions,
    Global entry,
    ImmutableList<Constructor> constructors,
    ImmutableLongArray pool,
    WordSize wordSize,
    Language language,
    ImmutableSet<Global> opaque,
    Provenance provenance,
    Boundary boundary)
    implements Definitions {

  /** Makes a program of F-lite. */
  public Program(
      ImmutableMap<Global, Definition> definitions,
      Global entry,
      ImmutableList<Constructor> constructors,
      ImmutableLongArray pool,
      WordSize wordSize) {
    this(
        definitions,
        entry,
        constructors,
        pool,
        wordSize,
        Language.FLITE,
        ImmutableSet.of(),
        Provenance.UNKNOWN,
        Boundary.PLAIN);
  }

  public boolean isTyped() {
    return language.isTyped();
  }

  /** Returns its arithmetic, on the wider target if that is open. */
  public Arithmetic arithmetic() {
    return Arithmetic.of(language, wordSize);
  }

  /** Returns its arithmetic on the narrowest target that it must suit. */
  public Arithmetic narrowest() {
    return Arithmetic.of(language, wordSize == WordSize.EITHER ? WordSize.BITS_32 : wordSize);
  }

  /** Returns the primitives that it mentions. */
  public Set<Primitive> primitives() {
    Set<Primitive> used = EnumSet.noneOf(Primitive.class);
    for (Definition each : definitions.values()) {
      Trees.all(each.body(), Expr.Operation.class).forEach(it -> used.add(it.primitive()));
    }
    return used;
  }

  @Override
  public Definition definition(Global name) {
    return requireNonNull(definitions.get(name), name.name());
  }

  public Program withDefinitions(Iterable<Definition> others) {
    return new Program(
        Maps.uniqueIndex(others, Definition::name),
        entry,
        constructors,
        pool,
        wordSize,
        language,
        opaque,
        provenance,
        boundary);
  }

  public Program withPool(ImmutableLongArray other) {
    return new Program(
        definitions, entry, constructors, other, wordSize, language, opaque, provenance, boundary);
  }

  public Program withProvenance(Provenance other) {
    return new Program(
        definitions, entry, constructors, pool, wordSize, language, opaque, other, boundary);
  }

  /**
   * Returns this program for a machine that obeys NATIVE pragmas. No pass then moves the work of a
   * marked function into code that is not marked. Call it on the front end's program, before the
   * first pass. After the last, {@code Homes.natives} says which definitions to compile to C.
   */
  public Program keepingNatives() {
    return withProvenance(
        new Provenance(provenance.origins(), provenance.natives(), /* keepsNatives= */ true));
  }

  /** Returns this program with each definition's body replaced. */
  public Program mapBodies(Function<Definition, Expr> newBody) {
    return withDefinitions(
        Iterables.transform(definitions.values(), each -> each.withBody(newBody.apply(each))));
  }
}
