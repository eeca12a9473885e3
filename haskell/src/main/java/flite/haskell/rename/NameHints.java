package flite.haskell.rename;

import flite.frontend.diag.Spelling;
import flite.frontend.tree.Names;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Guesses why a name is not in scope. */
record NameHints(ModuleScope scope) {

  private static final int MOST_MODULES = 2;

  Optional<String> hint(String text, boolean isType, List<String> locals) {
    String qualifier = Names.qualifier(text);
    String base = Names.base(text);
    if (text.equals("!=")) {
      return Optional.of("did you mean '/='?");
    }
    List<ModuleScope.Visible> visible =
        scope.visible().stream().filter(each -> each.entity().isType() == isType).toList();
    if (!qualifier.isEmpty()
        && scope.visible().stream().noneMatch(each -> each.qualifier().equals(qualifier))) {
      boolean mayCompose = !isType && !scope.candidates(qualifier, /* isType= */ false).isEmpty();
      return Optional.of(
          scope.catalogue().libraryModules().contains(qualifier)
              ? "add 'import qualified %s'".formatted(qualifier)
              : "no module is imported as '%s'%s"
                  .formatted(
                      qualifier, mayCompose ? "; to compose, put spaces round the dot" : ""));
    }
    List<String> writable = new ArrayList<>(qualifier.isEmpty() ? locals : List.of());
    for (ModuleScope.Visible each : visible) {
      String name = each.entity().name();
      if (qualifier.isEmpty() ? !each.needsQualifier() : each.qualifier().equals(qualifier)) {
        writable.add(name);
      } else if (name.equals(base)) {
        return Optional.of(
            "did you mean '%s.%s'?"
                .formatted(each.needsQualifier() ? each.qualifier() : "", base)
                .replace("'.", "'"));
      }
    }
    return exporters(base, isType)
        .or(() -> namesake(text, isType))
        .or(
            () ->
                Spelling.closest(base, writable)
                    .map(
                        near ->
                            "did you mean '%s'?"
                                .formatted(
                                    text.substring(0, text.length() - base.length()) + near)));
  }

  /** Types and constructors look alike, but neither can stand for the other. */
  private Optional<String> namesake(String text, boolean isType) {
    return scope.candidates(text, !isType).stream()
        .filter(each -> each.isType() || !each.parent().isEmpty())
        .findFirst()
        .map(
            each ->
                each.isType()
                    ? "'%s' is a type or class, not a constructor".formatted(text)
                    : "'%s' is a constructor of the type %s"
                        .formatted(text, Names.base(each.parent())));
  }

  /**
   * Names the library's modules that have it, the shortest first. But one that is named for where
   * it is defined goes before those that only pass it on, and one that is meant to be imported
   * qualified is named only for want of another.
   */
  private Optional<String> exporters(String base, boolean isType) {
    Catalogue catalogue = scope.catalogue();
    List<Exporter> exporters = new ArrayList<>();
    for (String module : catalogue.libraryModules()) {
      if (!Catalogue.isHidden(module)) {
        catalogue.exports.get(module).stream()
            .filter(each -> each.isType() == isType && each.name().equals(base))
            .forEach(each -> exporters.add(new Exporter(module, each.key())));
      }
    }
    List<Exporter> plain =
        exporters.stream().filter(each -> !clashesWithPrelude(each.module())).toList();
    List<String> modules =
        (plain.isEmpty() ? exporters : plain)
            .stream()
                .sorted(
                    Comparator.comparing(Exporter::onlyPassesOn)
                        .thenComparing(each -> each.module().length()))
                .map(Exporter::module)
                .limit(MOST_MODULES)
                .toList();
    return modules.isEmpty()
        ? Optional.empty()
        : Optional.of("import it from " + String.join(" or ", modules));
  }

  private boolean clashesWithPrelude(String module) {
    List<Entity> prelude = scope.catalogue().exports.get("Prelude");
    return scope.catalogue().exports.get(module).stream()
        .filter(each -> !each.isType() && !prelude.contains(each))
        .anyMatch(
            each ->
                prelude.stream()
                    .anyMatch(other -> !other.isType() && other.name().equals(each.name())));
  }

  private record Exporter(String module, String key) {
    boolean onlyPassesOn() {
      return !key.contains("." + module.substring(module.lastIndexOf('.') + 1) + ".");
    }
  }
}
