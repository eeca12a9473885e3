package flite.cbackend.direct;

import com.google.common.collect.ImmutableSet;
import flite.core.Constructor;
import flite.core.Expr.Alternative;
import flite.core.Expr.Case;
import flite.core.Expr.Fail;
import flite.core.Kind;
import flite.core.Pattern;
import flite.core.Trees;
import flite.supercombinator.analysis.Facts;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the cheapest tests that tell apart the values that a word may be. */
final class TagTests {
  private final boolean mayBeInteger;
  private final boolean mayBeOtherObject;
  private final List<Constructor> constructors;
  private final long boxedCount;

  TagTests(Linker linker, Facts facts) {
    this(facts.mayBeInteger(), facts.mayBeOtherObject(), facts.constructors(linker.program()));
  }

  private TagTests(boolean mayBeInteger, boolean mayBeOtherObject, List<Constructor> constructors) {
    this.mayBeInteger = mayBeInteger;
    this.mayBeOtherObject = mayBeOtherObject;
    this.constructors = constructors;
    this.boxedCount = constructors.stream().filter(Words::isBoxed).count();
  }

  /** Returns the tests for a scrutinee. Types rule out much that flow analysis may not have. */
  static TagTests of(Linker linker, Case match) {
    Facts facts = linker.flow().ofScrutinee(match);
    if (!linker.program().isTyped()
        || match.expected() != Kind.CONSTRUCTOR
        || match.alternatives().isEmpty()) {
      return new TagTests(linker, facts);
    }
    boolean isList =
        match.alternativeFor(Constructor.NIL).isPresent()
            || match.alternativeFor(Constructor.CONS).isPresent();
    Set<Pattern> matched =
        ImmutableSet.copyOf(Trees.map(match.alternatives(), Alternative::pattern));
    List<Constructor> possible =
        facts.constructors(linker.program()).stream()
            .filter(
                each ->
                    match.fallback().equals(Fail.UNREACHABLE)
                        ? matched.contains(each)
                        : isList == (each.equals(Constructor.NIL) || each.equals(Constructor.CONS)))
            .toList();
    return new TagTests(/* mayBeInteger= */ false, /* mayBeOtherObject= */ false, possible);
  }

  List<Constructor> constructors() {
    return constructors;
  }

  boolean mayBeInteger() {
    return mayBeInteger;
  }

  private boolean mayBeBoxed() {
    return boxedCount > 0 || mayBeOtherObject;
  }

  private boolean isSurelyBoxed() {
    return !mayBeInteger && boxedCount == constructors.size();
  }

  /** Returns the constructor with fields that any object must be, if there is one. */
  Optional<Constructor> onlyObject() {
    List<Constructor> objects = constructors.stream().filter(each -> each.arity() > 0).toList();
    return objects.size() == 1 && !mayBeOtherObject
        ? Optional.of(objects.get(0))
        : Optional.empty();
  }

  String isThunk(String word) {
    if (!mayBeInteger && constructors.stream().allMatch(each -> each.arity() > 0)) {
      return "!IS_OBJECT(" + word + ")";
    }
    return mayBeBoxed() ? "IS_THUNK(" + word + ")" : "UNBOXED_IS_THUNK(" + word + ")";
  }

  /** Tests a word that may still be a thunk for a constructor with fields. */
  String test(String word, Constructor constructor) {
    return Words.isBoxed(constructor)
        ? "IS_BOXED(" + word + ")" + andHeader(word, constructor)
        : "IS_CONS(" + word + ")";
  }

  /** Tests an evaluated word. */
  String testValue(String word, Constructor constructor) {
    if (constructor.arity() == 0) {
      return word + " == " + Words.header(constructor);
    }
    if (!Words.isBoxed(constructor)) {
      return mayBeBoxed() ? test(word, constructor) : "UNBOXED_IS_CONS(" + word + ")";
    }
    if (isSurelyBoxed()) {
      return hasHeader(word, constructor);
    }
    return "VALUE_IS_BOXED(" + word + ")" + andHeader(word, constructor);
  }

  private String andHeader(String word, Constructor constructor) {
    boolean isOnlyBox = boxedCount == 1 && !mayBeOtherObject && constructors.contains(constructor);
    return isOnlyBox ? "" : " && " + hasHeader(word, constructor);
  }

  private static String hasHeader(String word, Constructor constructor) {
    return "BOXED(" + word + ")[0] == " + Words.header(constructor);
  }

  /** Returns the number in the header of an evaluated word that is no integer. */
  String number(String word) {
    if (isSurelyBoxed()) {
      return "HEADER_NUMBER(BOXED(" + word + ")[0])";
    }
    if (constructors.contains(Constructor.CONS)) {
      return "HEADER_NUMBER(HEADER_OF(" + word + "))";
    }
    return mayBeBoxed()
        ? "HEADER_NUMBER(VALUE_IS_BOXED(%1$s) ? BOXED(%1$s)[0] : %1$s)".formatted(word)
        : "HEADER_NUMBER(" + word + ")";
  }
}
