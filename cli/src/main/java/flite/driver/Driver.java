package flite.driver;

import flite.cbackend.CBackend;
import flite.cbackend.COptions;
import flite.cbackend.Grouping;
import flite.cbackend.Machine;
import flite.core.DeepStack;
import flite.core.Language;
import flite.core.Program;
import flite.core.WordSize;
import flite.frontend.Ending;
import flite.haskell.HaskellOptions;
import flite.haskell.Sources;
import flite.supercombinator.Pipeline;
import flite.supercombinator.Pipeline.Heap;
import java.util.Optional;

/**
 * The compiler with all its settings. Two equal drivers turn the same sources into the same bytes.
 *
 * @param language present if the user has said which it is
 */
public record Driver(
    WordSize wordSize,
    Ending ending,
    Pipeline.Goal goal,
    COptions options,
    Optional<Language> language,
    HaskellOptions haskell) {
  private static final long AMPLE_HEAP = 64L << 20;

  /** Makes a driver that lets each file's text say which language it is in. */
  public Driver(WordSize wordSize, Ending ending, Pipeline.Goal goal, COptions options) {
    this(wordSize, ending, goal, options, Optional.empty(), HaskellOptions.DEFAULT);
  }

  public Driver reading(Language other) {
    return new Driver(wordSize, ending, goal, options, Optional.of(other), haskell);
  }

  /**
   * Settles a word size that is open. The optimiser then drops the code for the other size, without
   * which it could not unbox a Word64.
   */
  public Driver defaultingTo(WordSize size) {
    return wordSize == WordSize.EITHER
        ? new Driver(size, ending, goal, options, language, haskell)
        : this;
  }

  /** A program for 32 bits is taken to be for a board. */
  public Heap heap() {
    boolean isSmall = options.heapBytes().orElse(AMPLE_HEAP) < AMPLE_HEAP;
    return isSmall || wordSize == WordSize.BITS_32 ? Heap.SCARCE : Heap.AMPLE;
  }

  /** Source to Core, or to diagnostics. */
  public Analysis analyse(String fileName, byte[] source, Sources sources) {
    return DeepStack.call(
        () ->
            new LanguageChoice(this, fileName, source, sources, /* needsProgram= */ true)
                .analyse());
  }

  /**
   * Likewise, but it gives Core only if it must make that anyway, and takes a module without {@code
   * main}.
   */
  public Analysis check(String fileName, byte[] source, Sources sources) {
    return DeepStack.call(
        () ->
            new LanguageChoice(this, fileName, source, sources, /* needsProgram= */ false)
                .analyse());
  }

  /** Returns the front end's program as the passes are to get it. */
  public Program forMachine(Program program) {
    return options.machine() == Machine.BYTECODE ? program.keepingNatives() : program;
  }

  /** Core to the text of one C file. */
  public String emit(Program program) {
    return emit(program, Grouping.SMALL);
  }

  /** Likewise, for a C compiler that is known. */
  public String emit(Program program, Grouping grouping) {
    return DeepStack.call(
        () -> CBackend.emit(Pipeline.run(forMachine(program), goal, heap()), options, grouping));
  }
}
