package flite.driver;

import com.google.common.collect.ImmutableList;
import flite.cbackend.Machine;
import flite.cbackend.template.TemplateMachine;
import flite.core.Language;
import flite.core.Trees;
import flite.frontend.Compilation;
import flite.frontend.Frontend;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.lex.Lexer;
import flite.frontend.lex.TokenKind;
import flite.frontend.source.SourceFile;
import flite.haskell.HaskellFrontend;
import flite.haskell.Sources;
import flite.haskell.source.Literate;
import flite.haskell.types.Outside;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads a file in the language that it is in. Whatever F-lite ran keeps running, and what says that
 * it is Haskell, or needs to be, is Haskell.
 */
final class LanguageChoice {
  private static final Pattern INTEGER = Pattern.compile("\\bInteger\\b");

  private final Driver driver;
  private final String fileName;
  private final byte[] source;
  private final Sources sources;
  private final boolean needsProgram;

  LanguageChoice(
      Driver driver, String fileName, byte[] source, Sources sources, boolean needsProgram) {
    this.driver = driver;
    this.fileName = fileName;
    this.source = source;
    this.sources = sources;
    this.needsProgram = needsProgram;
  }

  Analysis analyse() {
    if (driver.language().isPresent()) {
      String reason = "the options ask for it";
      return driver.language().get().isTyped()
          ? asHaskell(readHaskell(), reason)
          : asFlite(readFlite(), reason, List.of());
    }
    if (driver.options().machine() == Machine.TEMPLATE) {
      return asFlite(readFlite(), "the template machine runs only F-lite", List.of());
    }
    HaskellFrontend haskell = readHaskell();
    if (Literate.isLiterate(fileName)) {
      return asHaskell(haskell, "it is literate");
    } else if (!haskell.hasErrors() && haskell.hasSignatureForMain()) {
      return asHaskell(haskell, "it has a signature for 'main'");
    }
    Compilation flite = readFlite();
    if (flite.program().isEmpty()) {
      boolean isHaskell =
          !haskell.hasErrors()
              || haskell.hasSignatureForMain()
              || flite.diagnostics().stream().anyMatch(each -> isLack(each, haskell));
      return isHaskell
          ? asHaskell(haskell, "F-lite does not accept it")
          : asFlite(flite, "it has nothing that F-lite lacks", List.of());
    }
    if (!haskell.isProgram()) {
      return asFlite(flite, "it is not valid Haskell", typeErrorsAsWarnings(haskell));
    }
    return betweenBoth(haskell, flite);
  }

  private Analysis betweenBoth(HaskellFrontend haskell, Compilation flite) {
    if (namesInteger()) {
      return asHaskell(haskell, "it names Integer");
    }
    HaskellFrontend.Linked linked = haskell.link(driver.wordSize());
    return linked
        .beyondFlite()
        .map(
            instance ->
                new Analysis(
                    Language.HASKELL,
                    "it uses the instance " + instance,
                    Optional.of(linked.program()),
                    haskell.diagnostics(),
                    haskell::signatures,
                    haskell.outside()))
        .orElseGet(
            () ->
                asFlite(
                    flite,
                    "it means the same in both languages, but for the width of integers",
                    List.of()));
  }

  private boolean namesInteger() {
    SourceFile text = SourceFile.decode(fileName, source);
    return INTEGER.matcher(text.text()).find()
        && Lexer.tokens(text, Language.HASKELL).stream()
            .anyMatch(each -> each.is(TokenKind.CONSTRUCTOR, "Integer"));
  }

  /** Whether one of F-lite's errors is about something that Haskell has. */
  private static boolean isLack(Diagnostic error, HaskellFrontend haskell) {
    return error.problem().isLackOfFlite()
        || (error.problem() == Problem.UNDEFINED
            && haskell.diagnostics().stream()
                .allMatch(
                    each ->
                        each.problem().isOfTypes()
                            || (each.problem() == Problem.UNDEFINED
                                && !each.message().equals(error.message()))));
  }

  /** They are worth showing if the file calls itself Haskell, and is so in all but its types. */
  private static List<Diagnostic> typeErrorsAsWarnings(HaskellFrontend haskell) {
    List<Diagnostic> all = haskell.diagnostics();
    return haskell.hasSignatureForMain()
            && all.stream().allMatch(each -> each.problem().isOfTypes())
        ? Trees.map(all, each -> each.restatedAs(Problem.ILL_TYPED))
        : List.of();
  }

  private HaskellFrontend readHaskell() {
    return HaskellFrontend.check(fileName, source, driver.haskell(), sources, needsProgram);
  }

  private Analysis asHaskell(HaskellFrontend haskell, String reason) {
    Optional<HaskellFrontend.Linked> linked =
        needsProgram && haskell.isProgram()
            ? Optional.of(haskell.link(driver.wordSize()))
            : Optional.empty();
    return new Analysis(
        Language.HASKELL,
        reason,
        linked.map(HaskellFrontend.Linked::program),
        haskell.diagnostics(),
        haskell::signatures,
        haskell.outside());
  }

  private Compilation readFlite() {
    Compilation compilation =
        Frontend.compile(fileName, source, driver.wordSize(), driver.ending());
    return compilation
        .program()
        .filter(unused -> driver.options().machine() == Machine.TEMPLATE)
        .flatMap(TemplateMachine::refusal)
        .map(
            reason ->
                Diagnostic.of(
                    SourceFile.decode(fileName, source),
                    Diagnostic.WHOLE_FILE,
                    Problem.REFUSED_BY_MACHINE,
                    reason))
        .map(error -> new Compilation(Optional.empty(), ImmutableList.of(error)))
        .orElse(compilation);
  }

  private static Analysis asFlite(Compilation flite, String reason, List<Diagnostic> more) {
    return new Analysis(
        Language.FLITE,
        reason,
        flite.program(),
        Trees.concat(flite.diagnostics(), more),
        ImmutableList::of,
        new Outside());
  }
}
