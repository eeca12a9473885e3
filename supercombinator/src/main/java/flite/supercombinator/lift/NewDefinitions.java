package flite.supercombinator.lift;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import flite.core.Definition;
import flite.core.Definitions;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Global;
import flite.core.Expr.Var;
import flite.core.Program;
import flite.core.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects the definitions that a pass makes, and gives each a name of its own. */
public final class NewDefinitions implements Definitions {
  /** No name in a source program has this after a letter, and so none can clash. */
  private static final char MARK = '#';

  private final Program program;
  private final Map<Global, Definition> added = new LinkedHashMap<>();
  private final Multiset<String> counts = HashMultiset.create();

  public NewDefinitions(Program program) {
    this.program = program;
  }

  /** Returns an unused name: {@code map#2}, for code that comes from {@code map}. */
  public Global name(String origin) {
    String stem = stem(origin);
    Global name;
    do {
      name = new Global(stem + MARK + (counts.add(stem, 1) + 1));
    } while (program.definitions().containsKey(name));
    return name;
  }

  /** Returns a name without the number that {@link #name} gave it. */
  public static String stem(String name) {
    int mark = name.lastIndexOf(MARK);
    boolean numbered = mark > 0 && Character.isDigit(name.charAt(name.length() - 1));
    return numbered ? name.substring(0, mark) : name;
  }

  /** Adds a definition, or replaces the one of the same name. */
  public void put(Definition definition) {
    added.put(definition.name(), definition);
  }

  /** Returns the newest definition of a name. */
  @Override
  public Definition definition(Global name) {
    Definition definition = added.get(name);
    return definition != null ? definition : program.definition(name);
  }

  /**
   * Makes {@code body} a function of its free variables, and returns the call that stands for it.
   */
  public Apply outline(String origin, Expr body) {
    Set<Var> free = Trees.freeVariables(body);
    Global name = name(origin);
    Renamer renamer = new Renamer();
    List<Var> parameters = Trees.map(List.copyOf(free), renamer::bind);
    put(new Definition(name, Dummy.parameters(parameters), renamer.copy(body)));
    return Dummy.call(name, free);
  }

  /** Returns the program with the new definitions in it. */
  public Program program() {
    Map<Global, Definition> all = new LinkedHashMap<>(program.definitions());
    all.putAll(added);
    return program.withDefinitions(all.values());
  }
}
