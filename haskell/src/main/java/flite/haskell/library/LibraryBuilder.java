package flite.haskell.library;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import flite.core.DeepStack;
import flite.core.Trees;
import flite.frontend.source.SourceFile;
import flite.haskell.check.ModuleChecker;
import flite.haskell.parse.ModuleParser;
import flite.haskell.rename.Interfaces;
import flite.haskell.rename.ItemResolver;
import flite.haskell.rename.ModuleScope;
import flite.haskell.resolved.Bindings;
import flite.haskell.resolved.ResolvedModule;
import flite.haskell.source.Preparation;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Catalogue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks the library as one recursive unit, and stores it. The build runs this. */
public final class LibraryBuilder {
  private LibraryBuilder() {}

  /** Takes the folder of the classes, that of the library's modules, and that of its includes. */
  public static void main(String[] folders) throws IOException {
    Path sources = Path.of(folders[1]);
    List<Path> files;
    try (Stream<Path> all = Files.walk(sources)) {
      files = all.filter(each -> each.toString().endsWith(".hs")).sorted().toList();
    }
    Preparation.Settings settings =
        new Preparation.Settings(
            /* usesCpp= */ false,
            ImmutableMap.of(),
            (name, from) -> Optional.of(included(name, from, Path.of(folders[2]))));
    byte[] archive =
        DeepStack.call(
            () ->
                build(
                    Trees.map(
                        files,
                        each ->
                            ModuleParser.parse(
                                Preparation.prepare(read(each), /* isLiterate= */ false, settings),
                                Set.of()))));
    Path folder =
        Files.createDirectories(
            Path.of(folders[0], Archive.class.getPackageName().replace('.', '/')));
    Files.write(folder.resolve(Archive.RESOURCE), archive);
  }

  /** Looks beside the file that includes it, and then in the folder of includes. */
  private static SourceFile included(String name, SourceFile from, Path includes) {
    Path beside = Path.of(from.name()).resolveSibling(name);
    return read(Files.exists(beside) ? beside : includes.resolve(name));
  }

  private static SourceFile read(Path file) {
    try {
      return SourceFile.decode(file.toString(), Files.readAllBytes(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] build(List<ModuleSyntax> modules) {
    requireNoErrors(modules);
    Catalogue catalogue = new Catalogue(Archive.EMPTY, Optional.empty());
    List<ModuleScope> scopes =
        Trees.map(
            modules,
            each ->
                new ModuleScope(
                    each.name().orElseThrow().text(), /* isLibrary= */ true, each, catalogue));
    Interfaces.connect(scopes, Optional::of);
    requireNoErrors(modules);
    List<ResolvedModule> resolved =
        Trees.map(scopes, each -> ItemResolver.resolve(each, /* scopesHeads= */ true));
    resolved.forEach(LibraryBuilder::checkSignatures);
    ModuleChecker checker = new ModuleChecker(catalogue, resolved);
    checker.check(UnicodeTables::named);
    checker.finish();
    requireNoErrors(modules);
    checker.lower();
    return ArchiveWriter.write(catalogue);
  }

  /** Modules that import one another have no order in which types could be inferred. */
  private static void checkSignatures(ResolvedModule module) {
    for (Bindings.Member member : Iterables.concat(module.values().groups())) {
      checkState(
          module.values().signatures().keySet().containsAll(member.names()),
          "%s has no signature",
          member.names());
    }
  }

  private static void requireNoErrors(List<ModuleSyntax> modules) {
    if (modules.stream().anyMatch(each -> each.log().hasErrors())) {
      modules.forEach(each -> each.log().diagnostics().forEach(System.err::print));
      throw new IllegalStateException("the library has errors");
    }
  }
}
