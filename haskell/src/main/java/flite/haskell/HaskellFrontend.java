package flite.haskell;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import flite.core.Expr.Global;
import flite.core.Program;
import flite.core.Trees;
import flite.core.WordSize;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Names;
import flite.haskell.check.ModuleChecker;
import flite.haskell.library.Archive;
import flite.haskell.link.Authorship;
import flite.haskell.link.Monomorphiser;
import flite.haskell.rename.Interfaces;
import flite.haskell.rename.ItemResolver;
import flite.haskell.rename.ModuleScope;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.syntax.Item;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Entity;
import flite.haskell.types.Feature;
import flite.haskell.types.Outside;
import flite.haskell.types.TypePrinter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A Haskell program that has been checked, and can be linked if it has no errors. The phases
 * recurse as deep as the source nests, so use it within {@link flite.core.DeepStack#call}.
 */
public final class HaskellFrontend {
  private final Catalogue catalogue;
  private final List<ModuleChecker> checkers = new ArrayList<>();
  private final List<ResolvedModule> modules = new ArrayList<>();
  private Optional<Authorship> authorship = Optional.empty();
  private Optional<String> action = Optional.empty();
  private boolean hasEntry;

  private HaskellFrontend(HaskellOptions options) {
    catalogue = new Catalogue(Archive.builtIn(), options.wiring());
  }

  /**
   * Checks a file and the modules that it imports.
   *
   * @param needsMain whether even a module with another name than Main is to be a whole program
   */
  public static HaskellFrontend check(
      String fileName, byte[] source, HaskellOptions options, Sources sources, boolean needsMain) {
    HaskellFrontend scoped =
        new HaskellFrontend(options)
            .run(fileName, source, options, sources, needsMain, /* scopesHeads= */ true);
    if (scoped.diagnostics().stream().noneMatch(each -> each.problem().isOfTypes())
        || scoped.modules.stream().noneMatch(HaskellFrontend::hasMethods)) {
      return scoped;
    }
    // In Haskell 2010, a signature within a method does not see the variables of the head.
    HaskellFrontend unscoped =
        new HaskellFrontend(options)
            .run(fileName, source, options, sources, needsMain, /* scopesHeads= */ false);
    return unscoped.hasErrors() ? scoped : unscoped;
  }

  private static boolean hasMethods(ResolvedModule module) {
    return module.syntax().items().stream()
        .anyMatch(each -> each instanceof Item.ClassItem || each instanceof Item.InstanceItem);
  }

  private HaskellFrontend run(
      String fileName,
      byte[] source,
      HaskellOptions options,
      Sources sources,
      boolean needsMain,
      boolean scopesHeads) {
    ModuleLoader loader = new ModuleLoader(options, sources, catalogue.libraryModules());
    Map<String, ModuleSyntax> parsed = loader.load(fileName, source);
    // In a cycle, a module is imported before it has been checked, and is taken to be missing.
    Function<String, Optional<String>> ids =
        name -> loader.idOf(name).filter(id -> catalogue.exports.find(id) != null);
    List<ModuleScope> scopes = new ArrayList<>();
    parsed.forEach(
        (name, syntax) -> {
          ModuleScope scope =
              new ModuleScope(
                  loader.idOf(name).orElseThrow(), /* isLibrary= */ false, syntax, catalogue);
          Interfaces.connect(
              List.of(scope), other -> other.equals(name) ? Optional.empty() : ids.apply(other));
          scopes.add(scope);
          modules.add(ItemResolver.resolve(scope, scopesHeads));

          ModuleChecker checker = new ModuleChecker(catalogue, List.of(Trees.last(modules)));
          checkers.add(checker);
          boolean isWhole = modules.size() == parsed.size() && (needsMain || name.equals("Main"));
          action = isWhole ? findMain(scope, name, options.mainIs(), ids) : Optional.empty();
          action.ifPresent(checker::expectAction);
          checker.check(unused -> Optional.empty());
          action.ifPresent(checker::enterAt);
          hasEntry = action.isPresent() || (isWhole && hasExports());
          if (hasEntry && action.isEmpty()) {
            checker.enterAtExports();
          }
          checker.finish();
        });
    // Which errors there are decides a file's language, so no warning may come among them.
    if (!hasErrors()) {
      authorship = Optional.of(new Authorship(modules, scopes, catalogue.libraryModules(), action));
    }
    return this;
  }

  private Optional<String> findMain(
      ModuleScope scope, String own, String mainIs, Function<String, Optional<String>> ids) {
    boolean isModule = Character.isUpperCase(Names.base(mainIs).charAt(0));
    String name = isModule ? "main" : Names.base(mainIs);
    String module =
        isModule ? mainIs : Names.qualifier(mainIs).isEmpty() ? own : Names.qualifier(mainIs);
    ModuleSyntax syntax = main().syntax();
    List<Entity> visible =
        module.equals(own) ? scope.candidates(name, /* isType= */ false) : List.of();
    List<Entity> offered =
        module.equals(own) && syntax.exports().isEmpty()
            ? visible
            : ids.apply(module).<List<Entity>>map(catalogue.exports::get).orElse(List.of());
    Optional<String> key =
        offered.stream().filter(each -> each.name().equals(name)).map(Entity::key).findFirst();
    if (key.isEmpty()
        && !(hasExports() && mainIs.equals(HaskellOptions.DEFAULT.mainIs()))
        && !syntax.excuses().areAny()
        && !(syntax.exports().isPresent() && syntax.log().hasErrors())) {
      syntax
          .log()
          .report(
              Diagnostic.WHOLE_FILE,
              Problem.MAIN_IS_MISSING,
              module,
              visible.isEmpty() ? "define" : "export",
              name);
    }
    return key;
  }

  private boolean hasExports() {
    return modules.stream()
        .flatMap(each -> each.foreigns().stream())
        .anyMatch(each -> each.exported().isPresent());
  }

  /** Returns what its modules name in the world outside. */
  public Outside outside() {
    return catalogue.outside;
  }

  private ResolvedModule main() {
    return Trees.last(modules);
  }

  /** Returns them by module, each after those that it imports, and then by place. */
  public ImmutableList<Diagnostic> diagnostics() {
    return modules.stream()
        .flatMap(each -> each.log().diagnostics().stream())
        .collect(toImmutableList());
  }

  public boolean hasErrors() {
    return modules.stream().anyMatch(each -> each.log().hasErrors());
  }

  /** Whether there is a program to link, and not just a module. */
  public boolean isProgram() {
    return hasEntry && !hasErrors();
  }

  public boolean hasSignatureForMain() {
    return main().syntax().hasSignatureFor("main");
  }

  /** Returns a signature for each name that the main file defines, in the order of the file. */
  public ImmutableList<String> signatures() {
    return Streams.stream(Iterables.concat(main().values().groups()))
        .sorted(Comparator.comparingInt(each -> each.span().start()))
        .flatMap(each -> each.names().stream())
        .map(each -> ((Global) each).name())
        .map(
            key ->
                Names.asPrefix(Names.base(key))
                    + " :: "
                    + TypePrinter.signature(catalogue.values.get(key)))
        .collect(toImmutableList());
  }

  /** The program's Core, and the first use of a class in it that F-lite would get wrong. */
  public record Linked(Program program, Optional<String> beyondFlite) {}

  /** Expects {@link #isProgram}. */
  public Linked link(WordSize wordSize) {
    checkers.forEach(ModuleChecker::lower);
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    while (true) {
      Monomorphiser linker = new Monomorphiser(catalogue, main().id(), wordSize, features);
      Optional<Program> program =
          linker.link(ModuleChecker.ENTRY, action.isPresent(), authorship.orElseThrow());
      if (program.isPresent()) {
        FliteInstances flite = new FliteInstances(catalogue, main().id());
        return new Linked(program.get(), flite.firstLacking(linker.usedByProgram()));
      }
    }
  }
}
