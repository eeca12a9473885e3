package flite.haskell.rename;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import flite.haskell.syntax.Item.Import;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Entity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The top-level names that one module can see, and what it says of those that it cannot. */
public final class ModuleScope {

  /** One way in which an entity is in scope. */
  record Visible(Entity entity, String qualifier, boolean needsQualifier) {}

  /** A hint takes a search through every name. */
  private static final int MOST_HINTS = 50;

  /** A name that is undefined or ambiguous is reported at its first use alone. */
  private final Set<String> reported = new HashSet<>();

  private final String id;
  private final String name;
  private final boolean isLibrary;
  private final ModuleSyntax syntax;
  private final Catalogue catalogue;
  private final TopLevelNames own;
  private final ListMultimap<String, Visible> visible =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();

  /** The imports of modules that could not be read. Any name that they might bring is excused. */
  private final List<Import> lost = new ArrayList<>();

  /** The names that a list has asked for in vain, which has been reported. */
  private final Set<String> refused = new HashSet<>();

  /** Takes what the keys of the module's names are to start with. */
  public ModuleScope(String id, boolean isLibrary, ModuleSyntax syntax, Catalogue catalogue) {
    this.id = id;
    this.name = syntax.name().map(Name::text).orElse("Main");
    this.isLibrary = isLibrary;
    this.syntax = syntax;
    this.catalogue = catalogue;
    if (syntax.excuses().areAny()) {
      catalogue.casualties.markDamaged(id);
    }
    this.own = new TopLevelNames(id, syntax);
    own.contested().forEach(catalogue.casualties::contest);
  }

  public String id() {
    return id;
  }

  String name() {
    return name;
  }

  boolean isLibrary() {
    return isLibrary;
  }

  ModuleSyntax syntax() {
    return syntax;
  }

  Log log() {
    return syntax.log();
  }

  Catalogue catalogue() {
    return catalogue;
  }

  TopLevelNames own() {
    return own;
  }

  /** Starts again from what the module itself defines. */
  void forgetImports() {
    visible.clear();
    lost.clear();
    refused.clear();
    own.entities().forEach(each -> add(each, name, /* needsQualifier= */ false));
  }

  void add(Entity entity, String qualifier, boolean needsQualifier) {
    visible.put(entity.name(), new Visible(entity, qualifier, needsQualifier));
  }

  void lose(Import missing) {
    lost.add(missing);
    catalogue.casualties.markDamaged(id);
  }

  void refuse(String listed) {
    refused.add(listed);
  }

  Collection<Visible> visible() {
    return visible.values();
  }

  /** Returns the different entities that a name could mean. */
  public List<Entity> candidates(String text, boolean isType) {
    String qualifier = Names.qualifier(text);
    List<Entity> found = new ArrayList<>(1);
    for (Visible each : visible.get(Names.base(text))) {
      Entity entity = each.entity();
      boolean fits =
          qualifier.isEmpty() ? !each.needsQualifier() : qualifier.equals(each.qualifier());
      if (fits
          && entity.isType() == isType
          && (found.isEmpty() || found.stream().noneMatch(entity::isSameAs))) {
        found.add(entity);
      }
    }
    return found;
  }

  @Nullable Fixity fixity(Name operator, boolean isType) {
    if (operator.text().equals(Names.CONS)) {
      return Fixity.OF_CONS;
    }
    List<Entity> found = candidates(operator.text(), isType);
    return found.size() == 1 ? found.get(0).fixity() : null;
  }

  /** Returns what a name means, or else reports why not, with the local names for hints. */
  @Nullable Entity find(Name wanted, boolean isType, Supplier<List<String>> locals) {
    List<Entity> found = candidates(wanted.text(), isType);
    if (found.size() == 1) {
      return catalogue.casualties.isContested(found.get(0).key(), isType) ? null : found.get(0);
    }
    if (!found.isEmpty()) {
      if (reported.add(wanted.text())) {
        log()
            .report(
                wanted.span(),
                Problem.AMBIGUOUS_NAME,
                wanted.text(),
                found.stream().map(this::qualified).collect(joining(" or ")));
      }
    } else if (!isExcused(wanted.text())
        && reported.add(wanted.text())
        && (log().isFull() || !syntax.hasSignatureFor(wanted.text()))) {
      // A name with a signature but no definition has been reported at the signature.
      Diagnostic error =
          log()
              .draft(
                  wanted.span(),
                  isType ? Problem.UNDEFINED_TYPE : Problem.UNDEFINED,
                  wanted.text());
      Optional<String> hint =
          log().errorCount() >= MOST_HINTS
              ? Optional.empty()
              : new NameHints(this).hint(wanted.text(), isType, locals.get());
      log().report(hint.map(error::withHint).orElse(error));
    }
    return null;
  }

  /** Returns an entity's name as this module could write it. */
  private String qualified(Entity entity) {
    return visible.get(entity.name()).stream()
        .filter(each -> each.entity().isSameAs(entity))
        .map(each -> "'" + each.qualifier() + "." + entity.name() + "'")
        .findFirst()
        .orElseThrow();
  }

  boolean isExcused(String text) {
    String qualifier = Names.qualifier(text);
    return syntax.excuses().cover(text)
        || refused.contains(Names.base(text))
        || lost.stream()
            .anyMatch(
                each ->
                    (qualifier.isEmpty() ? !each.isQualified() : qualifier.equals(each.qualifier()))
                        && each.mayBring(Names.base(text)));
  }
}
