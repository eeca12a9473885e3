package flite.frontend.bound;

import com.google.common.collect.ImmutableList;

/**
 * An equation or an alternative. Once its patterns match, its bodies are tried in turn; if the
 * guards of all fail, it falls through to the next clause.
 *
 * @param tests the rest of the match, after the first pattern that must call a function
 */
public record Clause(
    ImmutableList<Pat> patterns,
    ImmutableList<Qualifier> tests,
    Locals where,
    ImmutableList<Branch> bodies) {

  /** A body, with the guards that must all hold for it to be taken. */
  public record Branch(ImmutableList<Qualifier> guards, Bound body) {

    /** Returns the number of places at which the guards can fail. */
    public int exits() {
      return Qualifier.exits(guards);
    }
  }

  /** Returns a clause without guards. */
  public static Clause of(ImmutableList<Pat> patterns, Locals where, Bound body) {
    return new Clause(
        patterns,
        ImmutableList.of(),
        where,
        ImmutableList.of(new Branch(ImmutableList.of(), body)));
  }

  /** Returns the number of places at which the clause falls through after its patterns match. */
  public int exits() {
    int exits = 0;
    for (Branch branch : bodies) {
      exits = branch.exits();
      if (exits == 0) {
        break;
      }
    }
    return Qualifier.exits(tests) + exits;
  }
}
