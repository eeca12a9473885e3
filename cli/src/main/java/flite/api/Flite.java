package flite.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import flite.cbackend.COptions;
import flite.core.WordSize;
import flite.driver.Driver;
import flite.frontend.Compilation;
import flite.frontend.Ending;
import flite.supercombinator.Pipeline.Goal;
import java.util.OptionalLong;

/**
 * Compiles F-lite to C, as {@code flite c} does: for the same options, to the same bytes.
 *
 * <pre>{@code
 * Output output = new Flite().wordSize(32).compile("blink.hs", source);
 * }</pre>
 *
 * <p>It touches no file and no stream. Once its options are set, threads can share an instance.
 */
public final class Flite {

  /** The values of {@code --machine}. */
  public enum Machine {
    DIRECT,
    TEMPLATE
  }

  /** {@code -O0}, {@code -O2} and {@code -Os}. */
  public enum Optimisation {
    NONE,
    SPEED,
    SIZE
  }

  /** The values of {@code --result}. */
  public enum ShowResult {
    AUTO,
    ALWAYS,
    NEVER
  }

  private Machine machine = Machine.DIRECT;
  private Optimisation optimisation = Optimisation.SPEED;
  private ShowResult showResult = ShowResult.AUTO;
  private WordSize wordSize = WordSize.EITHER;
  private OptionalLong heapBytes = OptionalLong.empty();
  private OptionalLong stackBytes = OptionalLong.empty();

  /** Starts with the defaults of {@code flite c}. */
  public Flite() {}

  public Flite machine(Machine machine) {
    this.machine = requireNonNull(machine);
    return this;
  }

  public Flite optimisation(Optimisation optimisation) {
    this.optimisation = requireNonNull(optimisation);
    return this;
  }

  public Flite showResult(ShowResult showResult) {
    this.showResult = requireNonNull(showResult);
    return this;
  }

  /** Fixes words at 32 or 64 bits. By default the C file suits both. */
  public Flite wordSize(int bits) {
    checkArgument(bits == 32 || bits == 64, "a word has 32 or 64 bits, not %s", bits);
    wordSize = bits == 32 ? WordSize.BITS_32 : WordSize.BITS_64;
    return this;
  }

  /** Limits the heap, both of its spaces together. */
  public Flite heapLimit(long bytes) {
    heapBytes = limit(bytes);
    return this;
  }

  public Flite stackLimit(long bytes) {
    stackBytes = limit(bytes);
    return this;
  }

  private static OptionalLong limit(long bytes) {
    checkArgument(bytes > 0, "a limit must be positive, not %s", bytes);
    return OptionalLong.of(bytes);
  }

  /**
   * Compiles one program. Whatever is wrong with it comes back as a diagnostic, never an exception.
   *
   * @param fileName what diagnostics and the program's faults call the source
   * @param source the file's bytes, in any encoding that flite reads
   */
  public Output compile(String fileName, byte[] source) {
    Driver driver = driver();
    Compilation compilation = driver.analyse(fileName, source);
    return new Output(
        compilation.program().map(driver::emit),
        compilation.diagnostics().stream().map(Diagnostic::of).toList());
  }

  private Driver driver() {
    Ending ending =
        switch (showResult) {
          case AUTO -> Ending.AUTO;
          case ALWAYS -> Ending.ALWAYS;
          case NEVER -> Ending.NEVER;
        };
    Goal goal =
        switch (optimisation) {
          case NONE -> Goal.NONE;
          case SPEED -> Goal.SPEED;
          case SIZE -> Goal.SIZE;
        };
    COptions options =
        new COptions(
            switch (machine) {
              case DIRECT -> flite.cbackend.Machine.DIRECT;
              case TEMPLATE -> flite.cbackend.Machine.TEMPLATE;
            },
            heapBytes,
            stackBytes,
            /* stats= */ false,
            /* heapProfile= */ false,
            /* small= */ goal == Goal.SIZE);
    return new Driver(wordSize, ending, goal, options);
  }
}
