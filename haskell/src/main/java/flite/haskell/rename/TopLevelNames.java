package flite.haskell.rename;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import flite.core.Trees;
import flite.frontend.bind.Gathering;
import flite.frontend.diag.Log;
import flite.frontend.diag.Problem;
import flite.frontend.tree.Declaration.FixityOf;
import flite.frontend.tree.Declaration.TypeOf;
import flite.frontend.tree.Fixity;
import flite.frontend.tree.HaskellTerm.Quantified;
import flite.frontend.tree.Names;
import flite.frontend.tree.Term;
import flite.frontend.tree.Term.Application;
import flite.frontend.tree.Term.Chain;
import flite.frontend.tree.Term.Name;
import flite.frontend.tree.Term.Parenthesised;
import flite.haskell.syntax.Item;
import flite.haskell.syntax.Item.Alternative;
import flite.haskell.syntax.Item.ClassItem;
import flite.haskell.syntax.Item.DataItem;
import flite.haskell.syntax.Item.ForeignItem;
import flite.haskell.syntax.Item.Plain;
import flite.haskell.syntax.Item.SynonymItem;
import flite.haskell.syntax.ModuleSyntax;
import flite.haskell.types.Entity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds what a module defines, from its syntax alone, since its imports may depend on the answer.
 */
final class TopLevelNames {
  private final String id;
  private final Log log;
  private final Gathering values;
  private final Gathering types;
  private final Map<String, Fixity> methodFixities = new HashMap<>();
  private final List<Entity> entities = new ArrayList<>();
  private final Set<String> members = new HashSet<>();

  // The keys that two declarations claim, unless both are plain definitions.
  private final Set<String> contestedTypes = new HashSet<>();
  private final Set<String> contestedValues = new HashSet<>();

  TopLevelNames(String id, ModuleSyntax syntax) {
    this.id = id;
    this.log = syntax.log();
    this.values =
        new Gathering(
            log, Trees.map(ImmutableList.copyOf(syntax.items(Plain.class)), Plain::declaration));
    this.types = new Gathering(log, List.of());
    for (Item item : syntax.items()) {
      if (item instanceof DataItem data) {
        data(data);
      } else if (item instanceof SynonymItem synonym) {
        type(synonym.head());
      } else if (item instanceof ClassItem it) {
        typeClass(it);
      } else if (item instanceof ForeignItem foreign && !foreign.isExport()) {
        Entity.Synonym.of(foreign.convention().text(), foreign.entity())
            .ifPresentOrElse(
                synonym -> synonym(foreign.name(), synonym),
                () -> value(foreign.name(), "", ImmutableList.of()));
      }
    }
    for (Gathering.Gathered each : values.definitions()) {
      if (each.name().isEmpty()) {
        PatternResolver.variables(
                each.equations().get(0).patterns().get(0),
                constructor -> labelsOf(constructor.text()))
            .forEach(name -> value(name, "", ImmutableList.of()));
      } else if (members.contains(each.name().get().text())) {
        value(each.name().get(), "", ImmutableList.of());
      } else if (values.claim(each)) {
        add(each.name().get(), false, "", ImmutableList.of());
      }
    }
    values.checkFixitiesAreUsed(
        name ->
            syntax.excuses().cover(name.text())
                || entities.stream().anyMatch(each -> each.name().equals(name.text())));
  }

  /** Only the module's own constructors are known yet. */
  private List<String> labelsOf(String constructor) {
    return entities.stream()
        .filter(each -> each.name().equals(constructor))
        .flatMap(each -> each.labels().stream())
        .toList();
  }

  List<Entity> entities() {
    return entities;
  }

  /**
   * Returns what can be given no type, since it or the type that it belongs to is declared twice.
   */
  List<Entity> contested() {
    return entities.stream()
        .filter(
            each ->
                (each.isType() ? contestedTypes : contestedValues).contains(each.key())
                    || contestedTypes.contains(each.parent()))
        .toList();
  }

  Gathering values() {
    return values;
  }

  /** Returns the name and the parameters of a declaration's head, such as {@code Eq a => T a b}. */
  static List<Term> parts(Term head) {
    if (head instanceof Quantified it) {
      return parts(it.body());
    }
    if (head instanceof Parenthesised it) {
      return parts(it.inner());
    }
    if (head instanceof Application it) {
      return Trees.concat(parts(it.function()), it.arguments());
    }
    if (head instanceof Chain it && it.operators().size() == 1) {
      return Trees.concat(it.operators(), it.operands());
    }
    return List.of(head);
  }

  /** Returns the name that a head declares, unless it is malformed. */
  static Optional<Name> nameOf(Term head) {
    return parts(head).get(0) instanceof Name name
            && !Names.isSyntax(name.text())
            && (name.isConstructor() || Names.isOperator(Names.base(name.text())))
        ? Optional.of(name)
        : Optional.empty();
  }

  private String type(Term head) {
    Optional<Name> name = nameOf(head);
    if (name.isEmpty()) {
      log.report(head.span(), Problem.BAD_HEAD);
      return "";
    }
    if (types.claim(name.get())) {
      add(name.get(), true, "", ImmutableList.of());
    } else {
      contestedTypes.add(key(name.get()));
    }
    return key(name.get());
  }

  private void data(DataItem data) {
    String parent = type(data.head());
    Set<String> labels = new HashSet<>();
    for (Alternative each : data.constructors()) {
      value(each.name(), parent, Trees.map(each.labels(), this::key));
      Set<String> own = new HashSet<>();
      for (Name label : each.labels()) {
        boolean isRepeated = !own.add(label.text());
        if (labels.add(label.text()) || isRepeated) {
          value(label, parent, ImmutableList.of());
        }
        if (isRepeated) {
          contestedValues.add(key(each.name()));
        }
      }
    }
  }

  private void synonym(Name name, Entity.Synonym synonym) {
    entities.add(
        new Entity(
            key(name),
            /* isType= */ false,
            values.fixity(name.text()),
            id + "." + synonym.parent(),
            ImmutableList.of(),
            id + "." + synonym.matcher()));
  }

  private void typeClass(ClassItem item) {
    String parent = type(item.head());
    for (FixityOf each : Iterables.filter(item.body(), FixityOf.class)) {
      methodFixities.put(each.operator().text(), each.fixity());
    }
    for (TypeOf each : Iterables.filter(item.body(), TypeOf.class)) {
      value(each.name(), parent, ImmutableList.of());
    }
  }

  private void value(Name name, String parent, ImmutableList<String> labels) {
    if (values.claim(name)) {
      add(name, false, parent, labels);
    } else {
      contestedValues.add(key(name));
      contestedValues.addAll(labels);
      contestedValues.addAll(labelsOf(name.text()));
    }
    members.add(name.text());
  }

  private String key(Name name) {
    return id + "." + name.text();
  }

  private void add(Name name, boolean isType, String parent, ImmutableList<String> labels) {
    Fixity fixity = methodFixities.getOrDefault(name.text(), values.fixity(name.text()));
    entities.add(new Entity(key(name), isType, fixity, parent, labels, ""));
  }
}
