package flite.cbackend.direct;

import flite.core.Constructor;
import flite.core.Pattern;
import flite.supercombinator.analysis.Facts;
import java.util.List;

/** Writes the cheapest tests that tell apart the values that a word may be. */
final class TagTests {
  private final Facts facts;
  private final List<Constructor> constructors;
  private final long boxedCount;

  TagTests(Linker linker, Facts facts) {
    this.facts = facts;
    this.constructors = facts.constructors(linker.program());
    this.boxedCount = constructors.stream().filter(Words::isBoxed).count();
  }

  private boolean mayBeBoxed() {
    return boxedCount > 0 || facts.mayBeFunction();
  }

  private boolean isSurelyBoxed() {
    return !facts.mayBeInteger() && boxedCount == constructors.size();
  }

  String isThunk(String word) {
    return mayBeBoxed() ? "IS_THUNK(" + word + ")" : "UNBOXED_IS_THUNK(" + word + ")";
  }

  /** Tests a word that may still be a thunk for a constructor with fields. */
  String test(String word, Constructor constructor) {
    return Words.isBoxed(constructor)
        ? "IS_BOXED(" + word + ")" + andHeader(word, constructor)
        : "IS_CONS(" + word + ")";
  }

  /** Tests an evaluated word. */
  String testValue(String word, Pattern pattern) {
    if (pattern instanceof Pattern.Equals integer) {
      return word + " == INT(" + integer.value() + ")";
    }
    Constructor constructor = (Constructor) pattern;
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
    boolean isOnlyBox = boxedCount == 1 && !facts.mayBeFunction() && facts.mayBe(constructor);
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
    if (facts.mayBe(Constructor.CONS)) {
      return "HEADER_NUMBER(HEADER_OF(" + word + "))";
    }
    return mayBeBoxed()
        ? "HEADER_NUMBER(VALUE_IS_BOXED(%1$s) ? BOXED(%1$s)[0] : %1$s)".formatted(word)
        : "HEADER_NUMBER(" + word + ")";
  }
}
