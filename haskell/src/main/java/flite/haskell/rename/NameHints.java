package flite.haskell.rename;

import flite.frontend.diag.Spelling;
import flite.frontend.tree.Names;
import flite.haskell.types.Catalogue;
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

  /** Names the library's modules that have it, the shortest first. */
  private Optional<String> exporters(String base, boolean isType) {
    Catalogue catalogue = scope.catalogue();
    List<String> modules =
        catalogue.libraryModules().stream()
            .filter(module -> !Catalogue.isHidden(module))
            .filter(
                module ->
                    catalogue.exports.get(module).stream()
                        .anyMatch(each -> each.isType() == isType && each.name().equals(base)))
            .sorted(Comparator.comparing(String::length))
            .limit(MOST_MODULES)
            .toList();
    return modules.isEmpty()
        ? Optional.empty()
        : Optional.of("import it from " + String.join(" or ", modules));
  }
}
