package flite.api;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import flite.cbackend.COptions;
import flite.core.WordSize;
import flite.driver.Analysis;
import flite.driver.Driver;
import flite.frontend.Ending;
import flite.haskell.HaskellOptions;
import flite.haskell.syntax.Extension;
import flite.supercombinator.Pipeline.Goal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Compiles Haskell or F-lite to C, as {@code flite c} does: for the same options, to the same
 * bytes.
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
    TEMPLATE,
    BYTECODE
  }

  /** The values of {@code --collector}. */
  public enum Collector {
    COPYING,
    COMPACTING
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

  /** The values of {@code --language}. */
  public enum Language {
    HASKELL,
    FLITE
  }

  private Optional<flite.core.Language> language = Optional.empty();
  private final Map<String, byte[]> files = new HashMap<>();
  private final List<String> folders = new ArrayList<>();
  private final Set<Extension> extensions = EnumSet.noneOf(Extension.class);
  private final Map<String, String> macros = new LinkedHashMap<>();
  private String mainIs = HaskellOptions.DEFAULT.mainIs();
  private Machine machine = Machine.DIRECT;
  private Collector collector = Collector.COPYING;
  private Optional<Optimisation> optimisation = Optional.empty();
  private ShowResult showResult = ShowResult.AUTO;
  private WordSize wordSize = WordSize.EITHER;
  private OptionalLong heapBytes = OptionalLong.empty();
  private OptionalLong stackBytes = OptionalLong.empty();

  /** Starts with the defaults of {@code flite c}. */
  public Flite() {}

  /** Says which language the source is in. By default its text decides. */
  public Flite language(Language language) {
    this.language = Optional.of(flite.core.Language.valueOf(language.name()));
    return this;
  }

  /**
   * Supplies a module or an included file, at the path where the command would find it: the module
   * {@code A.B} is {@code A/B.hs} in the main file's folder, or in a {@link #folder}.
   */
  public Flite file(String path, byte[] contents) {
    files.put(requireNonNull(path), contents.clone());
    return this;
  }

  /** {@code -i}: adds a folder in which to look among the supplied files. */
  public Flite folder(String path) {
    folders.add(requireNonNull(path));
    return this;
  }

  /** {@code -X}. */
  public Flite extension(String name) {
    checkArgument(Extension.isSupported(name), "flite does not support the extension %s", name);
    Extension.named(name).ifPresent(extensions::add);
    return this;
  }

  /** {@code -D}. */
  public Flite define(String macro, String text) {
    macros.put(requireNonNull(macro), requireNonNull(text));
    return this;
  }

  /** {@code -main-is}. */
  public Flite mainIs(String name) {
    checkArgument(HaskellOptions.isValidForMain(name), "'%s' is no name such as Game.start", name);
    mainIs = name;
    return this;
  }

  public Flite machine(Machine machine) {
    this.machine = requireNonNull(machine);
    return this;
  }

  public Flite collector(Collector collector) {
    this.collector = requireNonNull(collector);
    return this;
  }

  public Flite optimisation(Optimisation optimisation) {
    this.optimisation = Optional.of(optimisation);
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

  /** Limits the heap: with the copying collector, both of its spaces together. */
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
    Analysis compilation =
        driver.analyse(fileName, source, path -> Optional.ofNullable(files.get(path)));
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
        switch (optimisation.orElse(
            machine == Machine.BYTECODE ? Optimisation.SIZE : Optimisation.SPEED)) {
          case NONE -> Goal.NONE;
          case SPEED -> Goal.SPEED;
          case SIZE -> Goal.SIZE;
        };
    COptions options =
        new COptions(
            switch (machine) {
              case DIRECT -> flite.cbackend.Machine.DIRECT;
              case BYTECODE -> flite.cbackend.Machine.BYTECODE;
              case TEMPLATE -> flite.cbackend.Machine.TEMPLATE;
            },
            switch (collector) {
              case COPYING -> flite.cbackend.Collector.COPYING;
              case COMPACTING -> flite.cbackend.Collector.COMPACTING;
            },
            heapBytes,
            stackBytes,
            /* stats= */ false,
            /* heapProfile= */ false,
            /* profile= */ false,
            /* small= */ goal == Goal.SIZE);
    checkState(
        machine != Machine.TEMPLATE || language.filter(flite.core.Language::isTyped).isEmpty(),
        "the template machine runs only F-lite");
    checkState(
        machine != Machine.TEMPLATE || collector == Collector.COPYING,
        "the template machine has only the copying collector");
    HaskellOptions haskell =
        new HaskellOptions(
            ImmutableList.copyOf(folders),
            ImmutableSet.copyOf(extensions),
            ImmutableMap.copyOf(macros),
            mainIs);
    return new Driver(wordSize, ending, goal, options, language, haskell);
  }
}
