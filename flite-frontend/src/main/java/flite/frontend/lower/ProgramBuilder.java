package flite.frontend.lower;

import com.google.common.collect.ImmutableMap;
import flite.core.Constructor;
import flite.core.Definition;
import flite.core.Dummy;
import flite.core.Expr;
import flite.core.Expr.Apply;
import flite.core.Expr.Construct;
import flite.core.Expr.Global;
import flite.core.Expr.Operation;
import flite.core.Program;
import flite.core.Signature.Effect;
import flite.core.Trees;
import flite.core.WordSize;
import flite.frontend.bound.Globals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes a whole program, by lowering the definitions that its entry reaches and no others.
 *
 * <p>A constant from which an effect can be reached is evaluated afresh at each mention. It becomes
 * a function here, so no later phase needs to know of the exception:
 *
 * <pre>tick = emit '*' 1;  main = tick + tick   ==>   tick _ = ...;  main _ = tick 0 + tick 0</pre>
 */
public final class ProgramBuilder {
  private static final Global ENTRY = new Global("program.entry");

  private final Globals globals;
  private final Numbering numbering = new Numbering();
  private final Map<Global, Definition> definitions = new LinkedHashMap<>();
  private final Deque<Global> wanted = new ArrayDeque<>();

  // What the lowered definitions have been seen to hold.
  private final Map<Global, List<Global>> users = new HashMap<>();
  private final Set<Constructor> built = new HashSet<>(Constructor.BUILT_IN);
  private final Set<Global> effectful = new HashSet<>();

  private ProgramBuilder(Globals globals) {
    this.globals = globals;
  }

  /** Returns the program that applies the prelude's function {@code ending} to {@code main}. */
  public static Program link(Globals globals, String ending, WordSize wordSize) {
    ProgramBuilder builder = new ProgramBuilder(globals);
    builder.lowerReachable(Apply.of(Globals.prelude(ending), List.of(Globals.MAIN)));
    builder.unshareEffectfulConstants();
    return new Program(
        ImmutableMap.copyOf(builder.definitions),
        ENTRY,
        builder.numbering.all(),
        builder.numbering.pool().build(),
        wordSize);
  }

  private void lowerReachable(Expr entry) {
    define(ENTRY, entry);
    while (!wanted.isEmpty()) {
      Global name = wanted.remove();
      if (!name.equals(Globals.DESCRIBE)) {
        define(name, new Lowerer(numbering).lower(globals.definition(name)));
      }
    }
    if (users.containsKey(Globals.DESCRIBE)) {
      definitions.put(Globals.DESCRIBE, Descriptions.of(built, numbering));
    }
  }

  private void define(Global name, Expr value) {
    definitions.put(name, Definition.of(name, value));
    // A long list literal is a deep tree, and collecting garbage under a deep stack is slow.
    Deque<Expr> unseen = new ArrayDeque<>(List.of(value));
    while (!unseen.isEmpty()) {
      Expr node = unseen.remove();
      note(name, node);
      unseen.addAll(Trees.children(node));
    }
  }

  private void note(Global owner, Expr node) {
    if (node instanceof Global used) {
      List<Global> itsUsers = users.get(used);
      if (itsUsers == null) {
        itsUsers = new ArrayList<>();
        users.put(used, itsUsers);
        wanted.add(used);
      }
      itsUsers.add(owner);
    } else if (node instanceof Construct construct) {
      built.add(construct.constructor());
    } else if (node instanceof Operation it && it.signature().effect() == Effect.ORDERED) {
      effectful.add(owner);
    }
  }

  private void unshareEffectfulConstants() {
    Deque<Global> spreading = new ArrayDeque<>(effectful);
    while (!spreading.isEmpty()) {
      for (Global user : usersOf(spreading.remove())) {
        if (effectful.add(user)) {
          spreading.add(user);
        }
      }
    }
    Set<Global> constants = new HashSet<>();
    Set<Global> mentioners = new HashSet<>();
    for (Definition definition : definitions.values()) {
      Global name = definition.name();
      if (definition.arity() == 0 && effectful.contains(name) && !name.equals(ENTRY)) {
        constants.add(name);
        mentioners.addAll(usersOf(name));
      }
    }
    for (Map.Entry<Global, Definition> entry : definitions.entrySet()) {
      Global name = entry.getKey();
      Definition old = entry.getValue();
      entry.setValue(
          new Definition(
              name,
              constants.contains(name) ? Dummy.parameters(List.of()) : old.parameters(),
              mentioners.contains(name) ? callEach(constants, old.body()) : old.body()));
    }
  }

  private List<Global> usersOf(Global name) {
    return users.getOrDefault(name, List.of());
  }

  private static Expr callEach(Set<Global> constants, Expr expr) {
    return Trees.replaceGlobals(
        expr, name -> constants.contains(name) ? Dummy.call(name, List.of()) : null);
  }
}
