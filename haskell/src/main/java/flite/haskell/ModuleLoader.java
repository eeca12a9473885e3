package flite.haskell;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import flite.frontend.Frontend;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.diag.Spelling;
import flite.frontend.source.SourceFile;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import flite.haskell.parse.ModuleParser;
import flite.haskell.source.Literate;
import flite.haskell.source.Preparation;
import flite.haskell.syntax.Extension;
import flite.haskell.syntax.Item;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Catalogue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds and parses a program's own modules, and puts each after those that it imports. */
final class ModuleLoader {

  private final HaskellOptions options;
  private final Sources sources;
  private final ImmutableList<String> library;
  private final List<String> folders = new ArrayList<>();
  private final Map<String, ModuleSyntax> loaded = new LinkedHashMap<>();

  /** The modules whose imports are being followed. */
  private final Set<String> path = new LinkedHashSet<>();

  private final Set<String> ofLibrary = new HashSet<>();

  /** A module that is missing is reported at its first import alone. */
  private final Set<String> sought = new HashSet<>();

  ModuleLoader(HaskellOptions options, Sources sources, ImmutableList<String> library) {
    this.options = options;
    this.sources = sources;
    this.library = library;
  }

  /** Returns the modules by name. The main file's is the last. */
  Map<String, ModuleSyntax> load(String fileName, byte[] bytes) {
    folders.add(folderOf(fileName));
    options.folders().forEach(each -> folders.add(each.endsWith("/") ? each : each + "/"));
    ModuleSyntax main = parse(fileName, bytes);
    follow(main.name().map(Name::text).orElse("Main"), main);
    return loaded;
  }

  /** Returns what the keys of a module's names start with, if it has been found. */
  Optional<String> idOf(String name) {
    if (loaded.containsKey(name)) {
      return Optional.of(library.contains(name) ? name + "'" : name);
    }
    return ofLibrary.contains(name) ? Optional.of(name) : Optional.empty();
  }

  private static String folderOf(String file) {
    return file.substring(0, file.lastIndexOf('/') + 1);
  }

  private ModuleSyntax parse(String fileName, byte[] bytes) {
    Log log = Frontend.read(fileName, bytes);
    Preparation.Settings settings =
        new Preparation.Settings(
            options.extensions().contains(Extension.CPP), options.macros(), this::include);
    return ModuleParser.parse(
        log.hasErrors()
            ? log
            : Preparation.prepare(log.source(), Literate.isLiterate(fileName), settings),
        options.extensions());
  }

  private Optional<SourceFile> include(String name, SourceFile from) {
    Stream<String> places =
        name.startsWith("/")
            ? Stream.of("")
            : Stream.concat(Stream.of(folderOf(from.name())), folders.stream());
    return places
        .flatMap(
            folder ->
                sources
                    .read(folder + name)
                    .map(bytes -> SourceFile.decode(folder + name, bytes))
                    .stream())
        .findFirst();
  }

  private void follow(String name, ModuleSyntax module) {
    path.add(name);
    for (Item.Import each : module.imports()) {
      Name wanted = each.module();
      if (path.contains(wanted.text())) {
        List<String> cycle =
            path.stream().dropWhile(other -> !other.equals(wanted.text())).toList();
        module
            .log()
            .report(
                wanted.span(),
                Problem.IMPORT_CYCLE,
                String.join(" imports ", Trees.concat(cycle, List.of(wanted.text()))));
      } else if (idOf(wanted.text()).isEmpty() && sought.add(wanted.text())) {
        find(wanted, module.log());
      }
    }
    path.remove(name);
    loaded.put(name, module);
  }

  private void find(Name wanted, Log importer) {
    String name = wanted.text();
    String stem = name.replace('.', '/');
    for (String folder : folders) {
      for (String file : List.of(folder + stem + ".hs", folder + stem + Literate.SUFFIX)) {
        Optional<byte[]> bytes = sources.read(file);
        if (bytes.isPresent()) {
          ModuleSyntax module = parse(file, bytes.get());
          String declared = module.name().map(Name::text).orElse("Main");
          if (!declared.equals(name) && !module.log().hasErrors()) {
            module
                .log()
                .report(
                    module.name().map(Name::span).orElse(Diagnostic.WHOLE_FILE),
                    Problem.WRONG_MODULE_NAME,
                    name,
                    declared);
          }
          follow(name, module);
          return;
        }
      }
    }
    List<String> offered = library.stream().filter(each -> !Catalogue.isHidden(each)).toList();
    if (offered.contains(name)) {
      ofLibrary.add(name);
    } else {
      Diagnostic error = importer.draft(wanted.span(), Problem.NO_SUCH_MODULE, name, stem + ".hs");
      importer.report(
          offered.stream()
              .filter(
                  each ->
                      Names.qualifier(each).equalsIgnoreCase(Names.qualifier(name))
                          && Spelling.closest(Names.base(name), List.of(Names.base(each)))
                              .isPresent())
              .findFirst()
              .map(near -> error.withHint("did you mean " + near + "?"))
              .orElse(error));
    }
  }
}
