package flite.haskell.rename;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import flite.core.Trees;
import flite.frontend.diag.Diagnostic;
import flite.frontend.diag.Problem;
import flite.frontend.diag.Spelling;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term.Name;
import flite.haskell.syntax.Item.Import;
import flite.haskell.syntax.Listed;
import flite.haskell.types.Entity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds what some modules import and export. They may import one another, as the library's do, so
 * their exports start empty and grow until they settle.
 */
public final class Interfaces {
  private final ModuleScope scope;
  private final Function<String, Optional<String>> ids;
  private final boolean isFinal;

  private Interfaces(ModuleScope scope, Function<String, Optional<String>> ids, boolean isFinal) {
    this.scope = scope;
    this.ids = ids;
    this.isFinal = isFinal;
  }

  /**
   * Fills in each scope, and catalogues its exports.
   *
   * @param ids gives the id of a module from its name, unless it could not be read
   */
  public static void connect(List<ModuleScope> scopes, Function<String, Optional<String>> ids) {
    scopes.forEach(each -> each.catalogue().exports.put(each.id(), ImmutableList.of()));
    for (boolean hasGrown = scopes.size() > 1; hasGrown; ) {
      hasGrown = false;
      for (ModuleScope each : scopes) {
        int before = each.catalogue().exports.get(each.id()).size();
        hasGrown |= new Interfaces(each, ids, /* isFinal= */ false).update() > before;
      }
    }
    scopes.forEach(each -> new Interfaces(each, ids, /* isFinal= */ true).update());
  }

  /** Returns the number of exports. */
  private int update() {
    scope.forgetImports();
    scope.syntax().imports().forEach(this::take);
    ImmutableList<Entity> exports =
        scope
            .syntax()
            .exports()
            .map(this::exports)
            .orElseGet(() -> ImmutableList.copyOf(scope.own().entities()));
    scope.catalogue().exports.put(scope.id(), exports);
    return exports.size();
  }

  private void take(Import taken) {
    Optional<String> id = ids.apply(taken.module().text());
    if (id.isEmpty() || scope.catalogue().casualties.isDamaged(id.get())) {
      scope.lose(taken);
    }
    if (id.isEmpty()) {
      return;
    }
    List<Entity> offered = scope.catalogue().exports.get(id.get());
    Set<Entity> listed = Sets.newIdentityHashSet();
    for (Listed each : taken.names()) {
      String text = each.name().text();
      // To hide a name is to hide a constructor of that name too.
      List<Entity> named =
          offered.stream()
              .filter(
                  entity ->
                      entity.name().equals(text)
                          && (entity.isType()
                              || !each.name().isConstructor()
                              || (taken.isHiding() && each.isBare())))
              .toList();
      if (named.isEmpty()
          && !taken.isHiding()
          && !scope.catalogue().casualties.isDamaged(id.get())) {
        notExported(each.name(), taken, offered);
      }
      named.forEach(entity -> listed.addAll(withParts(entity, each, offered)));
    }
    for (Entity each : offered) {
      if (listed.contains(each) != taken.isHiding()) {
        scope.add(each, taken.qualifier(), taken.isQualified());
      }
    }
  }

  private void notExported(Name name, Import taken, List<Entity> offered) {
    scope.refuse(name.text());
    Diagnostic error =
        scope.log().draft(name.span(), Problem.NOT_EXPORTED, taken.module().text(), name.text());
    Optional<String> nearest = Spelling.closest(name.text(), Trees.map(offered, Entity::name));
    nearest.ifPresent(scope::refuse);
    Optional<String> hint =
        offered.stream()
            .filter(each -> each.name().equals(name.text()))
            .map(
                each ->
                    "a constructor is imported with its type, as in %s(%s)"
                        .formatted(Names.base(each.parent()), name.text()))
            .findFirst()
            .or(() -> nearest.map("did you mean '%s'?"::formatted));
    report(hint.map(error::withHint).orElse(error));
  }

  /** Returns an entity, with those of its constructors, fields or methods that the entry lists. */
  private List<Entity> withParts(Entity entity, Listed entry, List<Entity> available) {
    List<Entity> all = new ArrayList<>(List.of(entity));
    Set<String> wanted = new HashSet<>(Trees.map(entry.parts(), Name::text));
    for (Entity each : entity.isType() ? available : List.<Entity>of()) {
      if (each.parent().equals(entity.key()) && (wanted.remove(each.name()) || entry.hasDots())) {
        all.add(each);
      }
    }
    for (Name part : entry.parts()) {
      if (wanted.contains(part.text()) && !scope.isExcused(part.text())) {
        scope.refuse(part.text());
        report(scope.log().draft(part.span(), Problem.NOT_A_PART, part.text(), entity.name()));
      }
    }
    return all;
  }

  private ImmutableList<Entity> exports(List<Listed> entries) {
    List<Entity> inScope = Trees.map(List.copyOf(scope.visible()), ModuleScope.Visible::entity);
    Map<String, Entity> byName = new LinkedHashMap<>();
    for (Listed entry : entries) {
      for (Entity each : entry.isModule() ? ofModule(entry.name()) : exported(entry, inScope)) {
        Entity earlier = byName.putIfAbsent((each.isType() ? "type " : "") + each.name(), each);
        if (earlier != null && !earlier.isSameAs(each)) {
          report(scope.log().draft(entry.name().span(), Problem.EXPORTED_TWICE, each.name()));
        }
      }
    }
    return ImmutableList.copyOf(byName.values());
  }

  private List<Entity> exported(Listed entry, List<Entity> inScope) {
    boolean isType = entry.name().isConstructor();
    List<Entity> found = scope.candidates(entry.name().text(), isType);
    if (found.size() == 1) {
      return withParts(found.get(0), entry, inScope);
    }
    if (isFinal) {
      scope.find(entry.name(), isType, List::of);
    }
    return List.of();
  }

  /** {@code module M} is whatever is in scope both with that qualifier and without any. */
  private List<Entity> ofModule(Name module) {
    String qualifier = module.text();
    if (!qualifier.equals(scope.name())
        && !scope.isExcused(qualifier)
        && scope.syntax().imports().stream()
            .noneMatch(each -> each.qualifier().equals(qualifier))) {
      report(scope.log().draft(module.span(), Problem.MODULE_NOT_IMPORTED, qualifier));
    }
    return scope.visible().stream()
        .filter(each -> each.qualifier().equals(qualifier))
        .map(ModuleScope.Visible::entity)
        .filter(
            each -> scope.candidates(each.name(), each.isType()).stream().anyMatch(each::isSameAs))
        .toList();
  }

  private void report(Diagnostic error) {
    if (isFinal) {
      scope.log().report(error);
    }
  }
}
