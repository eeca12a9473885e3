package flite.random;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** What the {@link Generator} needs to know of the language that it writes. */
public interface Dialect {
  Forms forms();

  /** The percentage of programs that use a group of forms, if it is not most of them. */
  Map<String, Integer> shares();

  /** The factor on the weights of a group, if that is not left to chance. */
  Map<String, Integer> emphasis();

  /** The types to choose from besides numbers, some twice to make them likelier. */
  List<Type> types();

  /** The percentage of declarations that are printed at once, whether or not others use them. */
  int percentPrinted();

  Type number(SplittableRandom random);

  /** Returns a type that {@link #print} takes, as near to the wanted one as it can. */
  Type printable(Type wanted, Instances instances, SplittableRandom random);

  /** Returns a term whose type would be ambiguous without its saying so. */
  Term annotated(Term term);

  Term print(Term value);

  Term main(List<Term> actions);

  /** What stands before the declarations of every program. */
  String header();
}
