package flite.haskell.source;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code #define} says of a name.
 *
 * @param arity the number of parameters, or {@link #PLAIN} if it is used without parentheses
 * @param holes the uses of parameters, each with the text before it
 * @param tail the text after the last hole
 */
record Macro(int arity, ImmutableList<Hole> holes, String tail) {
  static final int PLAIN = -1;

  /** Stands for a comment, which parts two names until the parameters have been found. */
  private static final String SEAM = "\n";

  /** A use of a parameter. Traditionally, that may be inside quotes. */
  record Hole(String before, int parameter, boolean isInString) {}

  static Macro plain(String body) {
    return new Macro(PLAIN, ImmutableList.of(), body);
  }

  /** Reads what follows the name in a definition. */
  static Macro read(Line line) {
    if (line.peek() != '(') {
      return plain(line.rest());
    }
    line.expect("(");
    Map<String, Integer> parameters = new HashMap<>();
    if (!line.skip(")")) {
      do {
        if (parameters.put(line.name(), parameters.size()) != null) {
          throw line.expected("parameters with different names");
        }
      } while (line.skip(","));
      line.expect(")");
    }
    return withHoles(parameters, line.rest(SEAM));
  }

  private static Macro withHoles(Map<String, Integer> parameters, String body) {
    ImmutableList.Builder<Hole> holes = ImmutableList.builder();
    Quotes quotes = new Quotes();
    int taken = 0;
    for (int at = 0; at < body.length(); ) {
      quotes.pass(body.charAt(at));
      int end = Line.startsName(body.charAt(at)) ? Line.endOfWord(body, at) : at + 1;
      Integer parameter = parameters.get(body.substring(at, end));
      if (parameter != null) {
        String before = body.substring(taken, at).replace(SEAM, "");
        holes.add(new Hole(before, parameter, quotes.isInString()));
        taken = end;
      }
      at = end;
    }
    return new Macro(parameters.size(), holes.build(), body.substring(taken).replace(SEAM, ""));
  }

  /** Returns a measure of the work in {@link #apply}, which is about the length of its result. */
  long cost(List<Fragment> arguments) {
    long cost = tail.length() + 1L;
    for (Hole hole : holes) {
      cost += hole.before.length() + arguments.get(hole.parameter).length() + 1L;
    }
    return cost;
  }

  Fragment apply(List<Fragment> arguments) {
    Fragment result = new Fragment();
    for (Hole hole : holes) {
      result.add(hole.before);
      Fragment argument = arguments.get(hole.parameter);
      Quotes quotes = new Quotes();
      for (int i = 0; i < argument.length(); i++) {
        char c = argument.charAt(i);
        if (hole.isInString && (c == '"' || (c == '\\' && quotes.isInString()))) {
          result.add("\\");
        }
        quotes.pass(c);
        result.add(c, argument.offsetAt(i));
      }
    }
    result.add(tail);
    return result;
  }
}
