package flite.random;

import flite.core.WordSize;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A random program, and the integers that it runs with.
 *
 * @param seed what it was first generated from, before any shrinking
 * @param compiledFor the word size that the front end and the passes are told
 * @param runsOn the same, or 32 bits where that was left open: the result must be right for both
 */
public record Sample(
    long seed, WordSize compiledFor, WordSize runsOn, Dialect dialect, Term program) {

  static Sample generate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    WordSize size = List.of(WordSize.values()).get(random.nextInt(WordSize.values().length));
    WordSize actual = size == WordSize.EITHER && random.nextBoolean() ? WordSize.BITS_32 : size;
    Dialect dialect = new FliteDialect(size == WordSize.BITS_64);
    return new Sample(seed, size, actual, dialect, Generator.program(random, dialect));
  }

  public Sample with(Term other) {
    return new Sample(seed, compiledFor, runsOn, dialect, other);
  }

  @Override
  public String toString() {
    return "-- seed %d, compiled for %s, run on %s\n%s"
        .formatted(seed, compiledFor, runsOn, program.text().replaceAll("\n+", "\n"));
  }
}
